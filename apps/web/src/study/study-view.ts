import {
  GNSS_SYSTEMS,
  type GnssSystem,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  type TimeWindow,
} from "@ionoscope/gnss";
import type { ModelKind } from "../graphql/graphql";
import { oneOf } from "../shell/url-state";
import { timeFromText } from "../time/clock";
import { MODEL_KINDS } from "./model-kinds";

/** The numeric settings by their name in the URL, with the ranges that the API takes. */
export const NUMBER_SETTINGS = {
  harmonicDegree: { min: 0, max: 8, step: 1 },
  latitudeOrder: { min: 0, max: 8, step: 1 },
  hourAngleOrder: { min: 0, max: 8, step: 1 },
  height: { min: 100, max: 2000, step: "any" },
  mask: { min: 0, max: 89, step: "any" },
} as const;
export type NumberSetting = keyof typeof NUMBER_SETTINGS;

export const MEASURES = ["surfaceRms", "dstecRms"] as const;
export type Measure = (typeof MEASURES)[number];

/** The satellites in use at each station. A station without an entry uses all that it sees. */
export type SatelliteChoice = ReadonlyMap<string, readonly string[]>;

/** What the URL asks for. What it leaves out, or gets wrong, is undefined. */
export interface StudyView {
  window?: TimeWindow;
  stations?: string[];
  systems?: GnssSystem[];
  satellites: SatelliteChoice;
  joint: boolean;
  numbers: Partial<Record<NumberSetting, number>>;
  /** Whose sky, tracks and residuals are drawn. */
  station?: string;
  /** Whose biases calibrate the observed values. */
  calibration: ModelKind;
  measure: Measure;
  everyTrack: boolean;
}

const DEFAULT_LENGTH_SECONDS = 4 * SECONDS_PER_HOUR;

const listOf = (text: string | null): string[] => [
  ...new Set(text?.toUpperCase().split(",").filter(Boolean)),
];

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined =>
  items.length > 0 ? items : undefined;

function windowOf(parameters: URLSearchParams): TimeWindow | undefined {
  const startGps = timeFromText(parameters.get("from"));
  if (startGps === undefined) return undefined;
  const lengthSeconds = (timeFromText(parameters.get("to")) ?? startGps) - startGps;
  const usable = lengthSeconds > 0 && lengthSeconds <= SECONDS_PER_DAY;
  return { startGps, endGps: startGps + (usable ? lengthSeconds : DEFAULT_LENGTH_SECONDS) };
}

export function numberFromText(name: NumberSetting, text: string | null): number | undefined {
  const { min, max, step } = NUMBER_SETTINGS[name];
  const value = text?.trim() ? Number(text) : Number.NaN;
  const usable = value >= min && value <= max && (step === "any" || Number.isInteger(value));
  return usable ? value : undefined;
}

/** Reads `DUIQ:G02,G06/SHCH:G02,G24`. */
function satellitesOf(text: string | null): SatelliteChoice {
  const entries = (text ?? "").split("/").filter((entry) => entry.includes(":"));
  return new Map(
    entries.map((entry) => {
      const [station, ids] = entry.split(":");
      return [station.toUpperCase(), listOf(ids).filter((id) => /^[GRECJ]\d\d$/.test(id))];
    }),
  );
}

export function satellitesText(choice: SatelliteChoice): string | null {
  return [...choice].map(([station, ids]) => `${station}:${ids.toSorted()}`).join("/") || null;
}

export function studyViewOf(parameters: URLSearchParams): StudyView {
  const names = Object.keys(NUMBER_SETTINGS) as NumberSetting[];
  const systems = listOf(parameters.get("systems"));
  return {
    window: windowOf(parameters),
    stations: unlessEmpty(listOf(parameters.get("stations"))),
    systems: unlessEmpty(GNSS_SYSTEMS.filter((system) => systems.includes(system))),
    satellites: satellitesOf(parameters.get("satellites")),
    joint: parameters.get("fit") === "joint",
    numbers: Object.fromEntries(
      names.map((name) => [name, numberFromText(name, parameters.get(name))]),
    ),
    station: parameters.get("station")?.toUpperCase(),
    calibration: oneOf(parameters.get("biases"), MODEL_KINDS) ?? "kriging",
    measure: oneOf(parameters.get("measure"), MEASURES) ?? "surfaceRms",
    everyTrack: parameters.get("tracks") === "all",
  };
}

/** Takes out of the URL all that decides the fits. */
export const NO_SETTINGS: Record<string, null> = Object.fromEntries(
  ["from", "to", "stations", "systems", "satellites", "fit", ...Object.keys(NUMBER_SETTINGS)].map(
    (name) => [name, null],
  ),
);
