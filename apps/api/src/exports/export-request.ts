import {
  GNSS_SYSTEMS,
  type GpsSeconds,
  InputError,
  isGnssSystem,
  parseDurationSeconds,
  parseSatellite,
} from "@ionoscope/gnss";
import { type Bounds, MODEL_KINDS, type ModelKind } from "@ionoscope/ionosphere";
import { TextParameters } from "../http/text-parameters";
import {
  EXPORT_FORMATS,
  EXPORT_TABLES,
  type ExportFormat,
  type ExportTable,
} from "./export-formats";

export interface ExportRequest {
  format: ExportFormat;
  content: ExportTable | "biases";
  kind: ModelKind;
  /** Whose classical model; without it, the joint fit. */
  station?: string;
  from?: GpsSeconds;
  to?: GpsSeconds;
  /** One map instead of a series. */
  timeGps?: GpsSeconds;
  intervalSeconds?: number;
  stepDeg?: number;
  /** Of kriging as IONEX. */
  shellHeightKm?: number;
  bounds?: Bounds;
  stations?: string[];
  satellites?: string[];
  systems?: string[];
}

const DEFAULT_CONTENT: Record<ExportFormat, ExportRequest["content"]> = {
  ionex: "grid",
  geotiff: "grid",
  geojson: "grid",
  csv: "samples",
  parquet: "samples",
  "bias-sinex": "biases",
};
const TABLE_FORMATS: ExportFormat[] = ["geojson", "csv", "parquet"];

const PARAMETERS_BY_CONTENT: Record<ExportRequest["content"], string[]> = {
  grid: ["model", "station", "from", "to", "time", "interval", "step", "bbox"],
  samples: [
    "model",
    "station",
    "from",
    "to",
    "interval",
    "bbox",
    "stations",
    "satellites",
    "systems",
  ],
  stations: ["stations"],
  biases: ["model", "station", "from", "to"],
};

const RIVAL_PARAMETERS = [
  ["station", "stations"],
  ["time", "from"],
  ["time", "to"],
];

export function holdsOneMap({ content, format, timeGps }: ExportRequest): boolean {
  if (content !== "grid") return false;
  return timeGps !== undefined || format === "geotiff" || format === "geojson";
}

function parseBounds(text: string): Bounds {
  const numbers = text.split(",").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  const [westDeg, southDeg, east, northDeg] = numbers;
  const eastDeg = east < westDeg ? east + 360 : east;
  const longitudesFit = Math.abs(westDeg) <= 180 && eastDeg > westDeg && eastDeg - westDeg <= 360;
  const latitudesFit = southDeg >= -90 && southDeg < northDeg && northDeg <= 90;
  if (numbers.length === 4 && longitudesFit && latitudesFit) {
    return { westDeg, southDeg, eastDeg, northDeg };
  }
  throw new InputError(
    "BAD_VALUE",
    `bbox must be west,south,east,north in degrees, not "${text}".`,
  );
}

function parseInterval(text: string): number {
  const seconds = parseDurationSeconds(text);
  if (Number.isInteger(seconds)) return seconds;
  throw new InputError("BAD_VALUE", `interval must be whole seconds, not "${text}".`);
}

function parseSystem(text: string): string {
  if (isGnssSystem(text)) return text;
  throw new InputError(
    "BAD_VALUE",
    `systems must be among ${GNSS_SYSTEMS.join(", ")}, not "${text}".`,
  );
}

/** The command's options and the URL's parameters have the same names and are read alike. */
export function parseExportRequest(values: Record<string, unknown>): ExportRequest {
  const parameters = new TextParameters(values);
  const format = parameters.choice("format", EXPORT_FORMATS);
  if (!format) throw new InputError("BAD_VALUE", `Name a format: ${EXPORT_FORMATS.join(", ")}.`);
  const table = parameters.choice("table", EXPORT_TABLES);
  const [interval, bbox] = [parameters.text("interval"), parameters.text("bbox")];
  const request: ExportRequest = {
    format,
    content: table ?? DEFAULT_CONTENT[format],
    kind: parameters.choice("model", MODEL_KINDS) ?? "kriging",
    station: parameters.text("station")?.toUpperCase(),
    from: parameters.time("from"),
    to: parameters.time("to"),
    timeGps: parameters.time("time"),
    intervalSeconds: interval === undefined ? undefined : parseInterval(interval),
    stepDeg: parameters.number("step", 0.01, 10),
    shellHeightKm: parameters.number("height", 100, 2000),
    bounds: bbox === undefined ? undefined : parseBounds(bbox),
    stations: parameters.codes("stations"),
    satellites: parameters.codes("satellites")?.map(parseSatellite),
    systems: parameters.codes("systems")?.map(parseSystem),
  };
  parameters.refuseOthers();
  refuseIdleParameters(request, values);
  return request;
}

/** A parameter that would make no difference is a misunderstanding, and must not pass in silence. */
function refuseIdleParameters(request: ExportRequest, values: Record<string, unknown>): void {
  const { format } = request;
  if (values.table && !TABLE_FORMATS.includes(format)) {
    throw new InputError("BAD_VALUE", `table applies only to ${TABLE_FORMATS.join(", ")}.`);
  }
  if (request.shellHeightKm && (format !== "ionex" || request.kind !== "kriging")) {
    throw new InputError("BAD_VALUE", "height applies only to the kriging model as ionex.");
  }
  const idle = Object.values(PARAMETERS_BY_CONTENT)
    .flat()
    .find((name) => values[name] && !PARAMETERS_BY_CONTENT[request.content].includes(name));
  if (idle) {
    throw new InputError(
      "BAD_VALUE",
      `${idle} does not apply to the ${request.content} in ${format}.`,
    );
  }
  if (values.interval && holdsOneMap(request)) {
    throw new InputError(
      "BAD_VALUE",
      "interval does not apply to a single map. For a series, use ionex, or csv with table=grid.",
    );
  }
  const clash = RIVAL_PARAMETERS.find((names) => names.every((name) => values[name]));
  if (clash) throw new InputError("BAD_VALUE", `Give ${clash.join(" or ")}, not both.`);
}
