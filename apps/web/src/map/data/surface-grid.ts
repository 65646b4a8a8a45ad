import { longitudeNear } from "../mercator";
import type { GridShape } from "./frames";
import type { Bounds } from "./network-day";

const KM_PER_DEG = 111.2;
/** The surface reaches this far past the outermost pierce points, and fades out over that width. */
const MARGIN_KM = 330;
/** One station sees a disc of about this radius, so the extent's corners hold nothing. */
const CORNER_RADIUS_KM = 1250;

/** A wide network gets more nodes, up to a limit that keeps its day near a megabyte. */
const NODES = { usual: 1900, most: 4500 };
const WIDEST_WANTED_SPACING_KM = 120;

const eastKmPerDeg = ({ south, north }: Bounds): number =>
  KM_PER_DEG * Math.cos(((south + north) / 360) * Math.PI);

/** The grid to ask for: the network's coverage with a margin, within what Web Mercator shows. */
export function surfaceGrid(coverage: Bounds): GridShape {
  const [acrossDeg, upDeg] = [MARGIN_KM / eastKmPerDeg(coverage), MARGIN_KM / KM_PER_DEG];
  const widthDeg = Math.min(360, coverage.east - coverage.west + 2 * acrossDeg);
  const bounds = {
    west: widthDeg === 360 ? -180 : longitudeNear(coverage.west - acrossDeg, 0),
    east: widthDeg === 360 ? 180 : longitudeNear(coverage.east + acrossDeg, 0),
    south: Math.max(-85, coverage.south - upDeg),
    north: Math.min(85, coverage.north + upDeg),
  };
  const widthKm = widthDeg * eastKmPerDeg(bounds);
  const heightKm = Math.abs(bounds.north - bounds.south) * KM_PER_DEG;
  const areaKm2 = widthKm * heightKm;
  const spacingKm = Math.max(
    Math.min(Math.sqrt(areaKm2 / NODES.usual), WIDEST_WANTED_SPACING_KM),
    Math.sqrt(areaKm2 / NODES.most),
  );
  const nodesOver = (km: number): number => Math.max(4, Math.round(km / spacingKm));
  return { bounds, columns: nodesOver(widthKm), rows: nodesOver(heightKm) };
}

/** For each node, 1 inside and 0 at the grid's rounded edge: its rectangle is no feature of the sky. */
export function edgeFade({ bounds, columns, rows }: GridShape): Float32Array {
  const widthDeg = bounds.east - bounds.west;
  const halfWidthKm = (widthDeg * eastKmPerDeg(bounds)) / 2;
  const halfHeightKm = ((bounds.north - bounds.south) * KM_PER_DEG) / 2;
  const radiusKm = Math.min(CORNER_RADIUS_KM, halfWidthKm, halfHeightKm);
  const intoCornerKm = (index: number, count: number, halfKm: number): number =>
    Math.max(0, Math.abs((2 * index) / (count - 1) - 1) * halfKm - (halfKm - radiusKm));
  return Float32Array.from({ length: columns * rows }, (_, node) => {
    const eastKm = widthDeg >= 360 ? 0 : intoCornerKm(node % columns, columns, halfWidthKm);
    const northKm = intoCornerKm(Math.floor(node / columns), rows, halfHeightKm);
    return Math.max(0, Math.min(1, (radiusKm - Math.hypot(eastKm, northKm)) / MARGIN_KM));
  });
}
