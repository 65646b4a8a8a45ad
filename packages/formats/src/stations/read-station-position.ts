import {
  distanceM,
  ecefFromGeodetic,
  type Geodetic,
  geodeticFromEcef,
  type InputError,
} from "@ionoscope/gnss";
import {
  type DecimalMark,
  isAmbiguousLength,
  readAngleDeg,
  readLengthM,
} from "./spreadsheet-numbers";
import type { Column } from "./station-columns";

/** One row of a station list, with what its file says about numbers. */
export interface StationRow {
  /** Empty where the cell is blank or there is no such column. */
  cell(column: Column): string;
  head(column: Column): string;
  /** Undefined where the file shows both marks, or neither. */
  decimalMark: DecimalMark | undefined;
  fault(reason: string): InputError;
  warn(reason: string): void;
}

const LOWEST_M = -1000;
const HIGHEST_M = 10_000;
const AGREEMENT_M = 2000;

function lengthM(row: StationRow, column: Column): number {
  const cell = row.cell(column);
  if (/[^a-z](km|mm|cm|ft|feet)\b|千米|公里/i.test(row.head(column))) {
    throw row.fault(`The column "${row.head(column)}" is not in metres. Convert it.`);
  }
  if (!row.decimalMark && isAmbiguousLength(cell)) {
    throw row.fault(
      `The ${column} "${cell}" may have decimals or thousands. Write it with two decimals and no thousands separator.`,
    );
  }
  const value = readLengthM(cell, row.decimalMark ?? ".");
  if (Number.isFinite(value)) return value;
  throw row.fault(`The ${column} "${cell}" is not a number of metres.`);
}

function angleDeg(row: StationRow, axis: "latitude" | "longitude"): number {
  const [cell, head] = [row.cell(axis), row.head(axis)];
  if (/rad|弧度|dms|mmss|分秒/i.test(head) && /^[+-]?[\d.,]+$/.test(cell)) {
    throw row.fault(
      `"${cell}" under "${head}" is not in degrees. Write 45.98 or 45°58'48", under the head "${axis}".`,
    );
  }
  const value = readAngleDeg(cell, axis);
  if (Number.isNaN(value)) {
    throw row.fault(`The ${axis} "${cell}" is not an angle. Write it as 45.98 or 45°58'48".`);
  }
  if (axis === "latitude" ? Math.abs(value) > 90 : value < -180 || value > 360) {
    throw row.fault(`The ${axis} ${cell} is out of range. Are latitude and longitude swapped?`);
  }
  return value > 180 ? value - 360 : value;
}

function isGiven(row: StationRow, columns: Column[]): boolean {
  const blank = columns.filter((column) => row.cell(column) === "");
  if (blank.length === 0 || blank.length === columns.length) return blank.length === 0;
  throw row.fault(
    `The position has no ${blank.join(" or ")}. Give ${columns.join(", ")}, or none.`,
  );
}

function readCartesian(row: StationRow): Geodetic | undefined {
  if (!isGiven(row, ["x", "y", "z"])) return undefined;
  const position = geodeticFromEcef([lengthM(row, "x"), lengthM(row, "y"), lengthM(row, "z")]);
  if (position.heightM > LOWEST_M && position.heightM < HIGHEST_M) return position;
  throw row.fault(
    "X, Y and Z are not on the Earth's surface. Give Earth-centred metres, not map coordinates.",
  );
}

/** X, Y, Z where the row has them, else latitude and longitude; undefined with neither. */
export function readStationPosition(row: StationRow): Geodetic | undefined {
  const cartesian = readCartesian(row);
  if (!isGiven(row, ["latitude", "longitude"])) {
    if (!cartesian && row.cell("height")) row.warn("skipped a height that has no position");
    return cartesian;
  }
  const place = {
    latitudeDeg: angleDeg(row, "latitude"),
    longitudeDeg: angleDeg(row, "longitude"),
  };
  if (cartesian) {
    const apartM = distanceM(
      ecefFromGeodetic(cartesian),
      ecefFromGeodetic({ ...place, heightM: cartesian.heightM }),
    );
    if (apartM < AGREEMENT_M) return cartesian;
    throw row.fault(
      `X, Y, Z lie ${Math.round(apartM / 1000)} km from the latitude and longitude. Remove the wrong ones.`,
    );
  }
  if (place.latitudeDeg === 0 && place.longitudeDeg === 0) {
    row.warn("took latitude 0, longitude 0 for no position");
    return undefined;
  }
  if (row.cell("height") === "") {
    row.warn("took a missing height as 0 m");
    return { ...place, heightM: 0 };
  }
  const heightM = lengthM(row, "height");
  if (heightM > LOWEST_M && heightM < HIGHEST_M) return { ...place, heightM };
  throw row.fault(`The height "${row.cell("height")}" is not that of a place on Earth, in metres.`);
}
