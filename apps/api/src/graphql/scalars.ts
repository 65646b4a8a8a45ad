import {
  formatGpsDate,
  formatGpsTime,
  type GpsSeconds,
  parseGpsTime,
  SECONDS_PER_DAY,
} from "@ionoscope/gnss";
import { GraphQLError, GraphQLScalarType } from "graphql";

function readTime(value: unknown): GpsSeconds {
  if (typeof value !== "string") {
    throw new GraphQLError('A time is a string, such as "2021-01-01T16:00:00".');
  }
  try {
    return parseGpsTime(value);
  } catch (error) {
    throw new GraphQLError((error as Error).message);
  }
}

export const GpsTime = new GraphQLScalarType<GpsSeconds, string>({
  name: "GpsTime",
  description:
    "GPS time, written without a zone: `2021-01-01T16:00:00`. An input that ends in `Z` or an offset is civil time, and is converted.",
  serialize: (value) => formatGpsTime(value as GpsSeconds),
  parseValue: readTime,
});

export const GpsDate = new GraphQLScalarType<GpsSeconds, string>({
  name: "GpsDate",
  description: "A day that starts at 00:00 GPS time: `2021-01-01`.",
  serialize: (value) => formatGpsDate(value as GpsSeconds),
  parseValue(value) {
    const dayGps = readTime(value);
    if (dayGps % SECONDS_PER_DAY === 0) return dayGps;
    throw new GraphQLError(`"${value}" is not a date. Write it as 2021-01-01.`);
  },
});

export const UtcTime = new GraphQLScalarType<Date, string>({
  name: "UtcTime",
  description: "When the server did something, in UTC: `2021-01-01T16:00:00.000Z`.",
  serialize: (value) => (value as Date).toISOString(),
});

/** One scalar for a whole column: GraphQL would otherwise complete each number on its own. */
export const FloatList = new GraphQLScalarType<ArrayLike<number>, (number | null)[]>({
  name: "FloatList",
  description: "A JSON array of numbers, rounded to four decimals, with null for a missing one.",
  serialize(value) {
    const column = value as ArrayLike<number>;
    const list = new Array<number | null>(column.length);
    for (let row = 0; row < column.length; row++) {
      list[row] = finiteOrNull(Math.round(column[row] * 1e4) / 1e4);
    }
    return list;
  },
});

/** GraphQL's Float has no NaN. */
export function finiteOrNull(value: number | null | undefined): number | null {
  return Number.isFinite(value) ? (value as number) : null;
}
