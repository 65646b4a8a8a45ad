import type { GpsSeconds, LatLon } from "@ionoscope/gnss";
import { MOST_STATIONS } from "@ionoscope/simulator";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  integerBetween,
  numberBetween,
  parseDuration,
  parsePath,
  parseTime,
} from "../options/parse-values";

function parseDate(text: string): GpsSeconds {
  // RINEX 2 has two digits for the year, which run from 1980 to 2079.
  const exists = new Date(text).toJSON()?.slice(0, 10) === text;
  if (exists && text >= "1980-01-06" && text < "2079") return parseTime(text);
  throw new InvalidArgumentError("Give a date from 1980-01-06 to 2078-12-31, as 2007-09-19.");
}

function parseCentre(text: string): LatLon {
  const parts = text.split(",");
  if (parts.length !== 2)
    throw new InvalidArgumentError("Give latitude and longitude in degrees, as 45.7,126.6.");
  return {
    latitudeDeg: numberBetween(-90, 90)(parts[0]),
    longitudeDeg: numberBetween(-180, 360)(parts[1]),
  };
}

function parseInterval(text: string): number {
  const seconds = /^\d+$/.test(text) ? Number(text) : parseDuration(text);
  if (Number.isInteger(seconds) && seconds <= 300 && 3600 % seconds === 0) return seconds;
  throw new InvalidArgumentError("Give whole seconds that divide an hour, from 1s to 5m.");
}

export function addSimulateCommand(program: Command): void {
  program
    .command("simulate")
    .description("write a simulated network as RINEX, SP3 and IONEX; by default the Harbin demo")
    .requiredOption(
      "--out <DIR>",
      "folder to write to; simulated files of the same names are replaced",
      parsePath,
    )
    .option(
      "--seed <N>",
      "decides the disturbances, biases, noise and slips",
      integerBetween(0, 2 ** 32 - 1),
      1,
    )
    .option(
      "--station-count <N>",
      "this many stations, 50 km apart, in place of Harbin's five",
      integerBetween(1, MOST_STATIONS),
    )
    .option("--centre <LAT,LON>", "where the network is (default: Harbin)", parseCentre)
    .option("--date <DATE>", "the first day (default: 2007-09-19)", parseDate)
    .option("--days <N>", "how many days", integerBetween(1, 366), 1)
    .addOption(
      new Option("--hours <N>", "only the first hours of one day")
        .argParser(integerBetween(1, 24))
        .conflicts("days"),
    )
    .addOption(
      new Option("--interval <DURATION>", "time between epochs, down to 1s")
        .argParser(parseInterval)
        .default(30, "30s"),
    )
    .option(
      "--disturbance <FACTOR>",
      "strength of the travelling disturbances: 0 none, 10 a storm",
      numberBetween(0, 20),
      1,
    )
    .option("--hourly", "an observation file for each hour, not each day")
    .addOption(
      new Option("--rinex <VERSION>", "of the observation files").choices(["2", "3"]).default("3"),
    )
    .option("--json", "print the paths as one JSON document")
    .addHelpText(
      "after",
      "\nExample:\n  ionoscope simulate --out big --station-count 100 --centre 30.6,114.3 --days 2",
    )
    .action(async (options) => (await import("../actions/simulate")).simulate(options));
}
