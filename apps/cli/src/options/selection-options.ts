import {
  type GnssSystem,
  type GpsSeconds,
  type SatelliteId,
  SECONDS_PER_HOUR,
} from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS } from "@ionoscope/ionosphere";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  numberBetween,
  parseDuration,
  parseSatellites,
  parseStations,
  parseSystems,
  parseTime,
} from "./parse-values";

/** As commander names them after the flags. */
export interface SelectionOptions {
  from?: GpsSeconds;
  to?: GpsSeconds;
  /** Seconds. */
  window: number;
  stations?: string[];
  satellites?: SatelliteId[];
  systems?: GnssSystem[];
  /** Kilometres. */
  height: number;
  /** Degrees. */
  mask: number;
  /** Seconds. */
  interval: number;
}

function parseWindow(text: string): number {
  const seconds = parseDuration(text);
  if (seconds >= 60) return seconds;
  throw new InvalidArgumentError("A window is at least 1m long.");
}

/** The inputs and the choice of samples, for every command that works straight from files. */
export function withSelectionOptions(command: Command): Command {
  const { shellHeightKm, maskDeg, intervalSeconds } = DEFAULT_TRACK_SETTINGS;
  return command
    .argument(
      "<PATH...>",
      "files and folders: observations, orbits and other products, packed or not",
    )
    .option(
      "--from <TIME>",
      "start, in GPS time (2021-01-01T16:00:00) or with Z or an offset",
      parseTime,
    )
    .option("--to <TIME>", "end, not included", parseTime)
    .addOption(
      new Option(
        "--window <DURATION>",
        "length of each fit, counted from --from or else from 00:00",
      )
        .argParser(parseWindow)
        .default(4 * SECONDS_PER_HOUR, "4h"),
    )
    .option("--stations <A,B>", "only these stations", parseStations)
    .option("--satellites <G02,G06>", "only these satellites", parseSatellites)
    .option("--systems <G,E>", "of G, R, E, C, J (default: all that have orbits)", parseSystems)
    .option("--height <KM>", "height of the thin shell", numberBetween(100, 2000), shellHeightKm)
    .option("--mask <DEG>", "lowest elevation", numberBetween(0, 80), maskDeg)
    .addOption(
      new Option("--interval <DURATION>", "faster data is thinned to this")
        .argParser(parseDuration)
        .default(intervalSeconds, `${intervalSeconds}s`),
    )
    .hook("preAction", (self) => {
      const { from = -Infinity, to = Infinity } = self.opts<SelectionOptions>();
      if (from >= to) self.error("error: --to must be later than --from.");
    });
}
