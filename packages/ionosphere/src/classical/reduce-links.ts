import { Matrix } from "ml-matrix";
import { mappingFactor } from "../tracks/pierce-points";
import type { Arc, StationTracks } from "../tracks/station-tracks";
import { type Basis, BLOCK_ROWS, createBlock } from "./basis";
import { TriangularFactor } from "./triangular-factor";

/** A station, a satellite and a code pair: the samples that share one bias. */
export interface Link {
  station: string;
  arc: Arc;
  count: number;
  /** The means of its rows of the design matrix. */
  meanDesign: number[];
  meanStecTecu: number;
}

/** All that a fit needs to know of its samples. */
export interface ReducedSystem {
  links: Link[];
  observations: number;
  /** R of [design | slant TEC], with the biases eliminated. */
  slantFactor: Matrix;
  /** R of the basis at the pierce points. */
  basisFactor: Matrix;
  meanBasis: number[];
}

function arcsByLink(arcs: readonly Arc[]): Arc[][] {
  const links = new Map<string, Arc[]>();
  for (const arc of arcs) {
    const key = arc.satellite + arc.codes;
    links.set(key, [...(links.get(key) ?? []), arc]);
  }
  return [...links.values()];
}

/** Fills `slant` with the columns [1 | basis / cos z | slant TEC]. */
function writeSlantBlock(
  { samples, settings }: StationTracks,
  firstRow: number,
  rowCount: number,
  vertical: Float64Array,
  slant: Float64Array,
): void {
  for (let row = 0; row < rowCount; row++) {
    const factor = mappingFactor(samples.elevationDeg[firstRow + row], settings.shellHeightKm);
    slant[row] = 1;
    let cell = row;
    for (; cell < vertical.length; cell += BLOCK_ROWS)
      slant[cell + BLOCK_ROWS] = vertical[cell] * factor;
    slant[cell + BLOCK_ROWS] = samples.stecTecu[firstRow + row];
  }
}

/** With a first column of ones, the first row of R is proportional to the columns' means. */
function columnMeans(factor: TriangularFactor): number[] {
  const first = factor.row(0);
  return first.map((value) => value / first[0]);
}

/** A link's bias is one constant column, which is eliminated as soon as the link's rows are in. */
export function reduceLinks(network: readonly StationTracks[], basis: Basis): ReducedSystem {
  const terms = basis.termNames.length;
  const [vertical, slant] = [createBlock(terms), createBlock(terms + 2)];
  const [basisFactor, slantFactor] = [new TriangularFactor(terms), new TriangularFactor(terms + 2)];
  const links: Link[] = [];
  for (const tracks of network) {
    for (const arcs of arcsByLink(tracks.arcs)) {
      let count = 0;
      for (const { firstRow, endRow } of arcs) {
        for (let row = firstRow; row < endRow; row += BLOCK_ROWS) {
          const rowCount = Math.min(BLOCK_ROWS, endRow - row);
          basis.evaluate(tracks.samples, row, rowCount, vertical);
          writeSlantBlock(tracks, row, rowCount, vertical, slant);
          basisFactor.absorb(vertical, rowCount);
          slantFactor.absorb(slant, rowCount);
          count += rowCount;
        }
      }
      const means = columnMeans(slantFactor);
      const station = tracks.station.code;
      links.push({
        station,
        arc: arcs[0],
        count,
        meanDesign: means.slice(1, -1),
        meanStecTecu: means[terms + 1],
      });
      slantFactor.restartFirstColumn();
    }
  }
  return {
    links,
    observations: links.reduce((sum, link) => sum + link.count, 0),
    slantFactor: new Matrix(
      Array.from({ length: terms + 1 }, (_, row) => slantFactor.row(row + 1).slice(1)),
    ),
    basisFactor: new Matrix(Array.from({ length: terms }, (_, row) => basisFactor.row(row))),
    meanBasis: columnMeans(basisFactor),
  };
}
