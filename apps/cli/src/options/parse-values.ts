import {
  GNSS_SYSTEMS,
  type GnssSystem,
  InputError,
  isGnssSystem,
  parseDurationSeconds,
  parseGpsTime,
  parseSatellite,
} from "@ionoscope/gnss";
import { MODEL_KINDS, type ModelKind } from "@ionoscope/ionosphere";
import { InvalidArgumentError } from "commander";

export type Parser<Value> = (text: string) => Value;

/** Turns a parser's complaint into a usage error. */
function optionParser<Value>(parse: Parser<Value>): Parser<Value> {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export const parseTime = optionParser(parseGpsTime);
export const parseDuration = optionParser(parseDurationSeconds);

/** An unset shell variable gives an empty text, which would mean the current folder. */
export function parsePath(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("Give a path.");
}

export function numberBetween(lowest: number, highest: number): Parser<number> {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= lowest && value <= highest) return value;
    throw new InvalidArgumentError(`Give a number from ${lowest} to ${highest}.`);
  };
}

export function integerBetween(lowest: number, highest: number): Parser<number> {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest)
      return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${lowest} to ${highest}.`);
  };
}

function listOf<Value>(parseItem: Parser<Value>): Parser<Value[]> {
  return (text) => {
    const items = text.split(/[\s,，]+/).filter((item) => item !== "");
    if (items.length === 0)
      throw new InvalidArgumentError("Give one or more, with commas between.");
    return [...new Set(items.map(parseItem))];
  };
}

export const parseStations = listOf((item) => item.toUpperCase());

export const parseSystems = listOf((item): GnssSystem => {
  const letter = item.toUpperCase();
  if (isGnssSystem(letter)) return letter;
  throw new InvalidArgumentError(`"${item}" is not one of ${GNSS_SYSTEMS.join(", ")}.`);
});

export const parseSatellites = listOf(optionParser(parseSatellite));

export const parseModelKinds = listOf((item): ModelKind => {
  const kind = MODEL_KINDS.find((known) => known === item.toLowerCase());
  if (kind) return kind;
  throw new InvalidArgumentError(`"${item}" is not one of ${MODEL_KINDS.join(", ")}.`);
});
