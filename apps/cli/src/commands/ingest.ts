import { availableParallelism } from "node:os";
import type { GnssSystem } from "@ionoscope/gnss";
import type { Command } from "commander";
import { type DataOptions, withDataOption } from "../options/data-option";
import {
  integerBetween,
  numberBetween,
  parseDuration,
  parseSystems,
} from "../options/parse-values";

/** As commander names them after the flags. */
export interface IngestOptions extends DataOptions {
  network: string;
  name?: string;
  /** Seconds. */
  window?: number;
  systems?: GnssSystem[];
  /** Kilometres. */
  height?: number;
  /** Degrees. */
  mask?: number;
  jobs: number;
  json?: boolean;
}

const HELP = `
The network remembers --name, --window, --systems, --height and --mask. Changing one of the
last four builds all its days again. A new network starts with 4h, every system, 350 and 15.

Environment:
  DATABASE_URL  a PostgreSQL database for the catalogue, instead of SQLite

Example:
  ionoscope ingest rinex/ orbits/ stations.csv --network nl --name "The Netherlands"`;

export function addIngestCommand(program: Command): void {
  withDataOption(program.command("ingest"))
    .description("store files in the archive and build their models")
    .argument("<PATH...>", "files and folders: observations, orbits, other products, station lists")
    .requiredOption("--network <ID>", "the network that they belong to; created if it is new")
    .option("--name <TEXT>", "the network's name, as the map shows it")
    .option("--window <DURATION>", "length of the classical fits; divides a day", parseDuration)
    .option("--systems <G,E>", "of G, R, E, C, J", parseSystems)
    .option("--height <KM>", "height of the thin shell", numberBetween(100, 2000))
    .option("--mask <DEG>", "lowest elevation", numberBetween(0, 80))
    .option(
      "--jobs <N>",
      "jobs at a time, a thread each",
      integerBetween(1, 256),
      Math.min(availableParallelism(), 8),
    )
    .option("--json", "print one JSON document, with every file's state")
    .addHelpText("after", HELP)
    .action(async (paths, options, command) =>
      (await import("../actions/ingest")).ingest(paths, options, command),
    );
}
