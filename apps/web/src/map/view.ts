import { formatGpsTime, type GpsSeconds } from "@ionoscope/gnss";
import { NETWORK_BOUND_OPTIONS } from "../element/protocol";
import type { ModelKind } from "../graphql/graphql";
import { oneOf, setUrlParameters } from "../shell/url-state";
import { CLOCKS, type Clock, timeFromText } from "../time/clock";
import { longitudeNear } from "./mercator";

export const MODELS = ["kriging", "plane", "quadratic", "harmonic", "polynomial"] as const;
export const LAYERS = [
  "vtec",
  "sigma",
  "gimDifference",
  "modelDifference",
  "gradient",
  "roti",
] as const;
export const TRACK_COLOURINGS = ["vtec", "residual", "system", "off"] as const;
export const TRAIL_HOURS = ["1", "2", "4", "24"] as const;
export const ZOOM_RANGE = { min: 0, max: 11 };

export type Layer = (typeof LAYERS)[number];
export type TrackColouring = (typeof TRACK_COLOURINGS)[number];

export interface Place {
  latitude: number;
  longitude: number;
}

export interface Camera extends Place {
  zoom: number;
}

/** What the map shows. Each field is one parameter of the URL; docs/map.md lists them. */
export interface View {
  /** Undefined follows the latest data. */
  timeGps?: GpsSeconds;
  clock: Clock;
  model: ModelKind;
  /** The station whose own classical model is shown, in place of the joint one. */
  fit?: string;
  layer: Layer;
  /** What the layer `modelDifference` subtracts. */
  minus: ModelKind;
  /** The ends of the layer's colour scale, where they are not to follow the day. */
  range?: [number, number];
  tracks: TrackColouring;
  trailHours: number;
  point?: Place;
  station?: string;
  camera?: Camera;
}

function numbersOf(text: string | null, count: number): number[] | undefined {
  const numbers = text?.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN));
  const usable = numbers?.length === count && numbers.every((number) => Math.abs(number) < 1e6);
  return usable ? numbers : undefined;
}

function placeOf(numbers: number[] | undefined): Place | undefined {
  if (!numbers || Math.abs(numbers[0]) > 90) return undefined;
  return { latitude: numbers[0], longitude: longitudeNear(numbers[1], 0) };
}

/** A value that makes no sense is passed over, so a damaged link still opens the map. */
export function viewOf(parameters: URLSearchParams): View {
  const model = oneOf(parameters.get("model"), MODELS) ?? "kriging";
  const others = MODELS.filter((kind) => kind !== model);
  const range = numbersOf(parameters.get("range"), 2);
  const camera = numbersOf(parameters.get("camera"), 3);
  const centre = placeOf(camera);
  const zoom = Math.max(ZOOM_RANGE.min, Math.min(ZOOM_RANGE.max, camera?.[2] ?? 0));
  return {
    timeGps: timeFromText(parameters.get("time")),
    clock: oneOf(parameters.get("clock"), CLOCKS) ?? "gps",
    model,
    fit: (model !== "kriging" && parameters.get("fit")?.toUpperCase()) || undefined,
    layer: oneOf(parameters.get("layer"), LAYERS) ?? "vtec",
    minus: oneOf(parameters.get("minus"), others) ?? others[0],
    range: range && range[0] < range[1] ? [range[0], range[1]] : undefined,
    tracks: oneOf(parameters.get("tracks"), TRACK_COLOURINGS) ?? "vtec",
    trailHours: Number(oneOf(parameters.get("trail"), TRAIL_HOURS) ?? 2),
    point: placeOf(numbersOf(parameters.get("point"), 2)),
    station: parameters.get("station")?.toUpperCase() || undefined,
    camera: centre && { ...centre, zoom },
  };
}

const placeText = ({ latitude, longitude }: Place): string =>
  `${+latitude.toFixed(4)},${+longitudeNear(longitude, 0).toFixed(4)}`;

export const cameraText = (camera: Camera): string =>
  `${placeText(camera)},${+camera.zoom.toFixed(2)}`;

export function showTime(timeGps: GpsSeconds | null): void {
  setUrlParameters({ time: timeGps === null ? null : formatGpsTime(Math.round(timeGps)) });
}

export function showPoint(point: Place): void {
  setUrlParameters({ point: placeText(point), station: null });
}

export function showStation(code: string | null): void {
  setUrlParameters({ station: code, point: null });
}

/** The changes to the URL that turn to another network. */
export const networkChange = (network: string | null): Record<string, string | null> => ({
  ...Object.fromEntries(NETWORK_BOUND_OPTIONS.map((name) => [name, null])),
  network,
});
