import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { type DataOptions, withDataOption } from "../options/data-option";
import { integerBetween } from "../options/parse-values";
import {
  collected,
  parseBasePath,
  parseOrigin,
  parseProxy,
  parseSizeBytes,
  parseTileAddress,
  parseWatch,
  parseWebAddress,
  type WatchedFolder,
} from "../options/server-values";

/** As commander names them after the flags. */
export interface ServeOptions extends DataOptions {
  demo?: boolean;
  port: number;
  host: string;
  basePath?: string;
  watch?: WatchedFolder[];
  /** Days. */
  retention?: number;
  jobs: number;
  trustProxy?: string[];
  /** Requests a minute. */
  rateLimit: number;
  /** Bytes. */
  uploadLimit: number;
  corsOrigin?: string[];
  embedParent?: string[];
  basemapStyle?: string;
  basemapTiles?: string;
  basemapAttribution?: string;
  logLevel: string;
}

const HELP = `
Environment:
  IONOSCOPE_TOKEN       the bearer token for writing; without it, writing is off
  IONOSCOPE_READ_TOKEN  if set, reading needs this token or the one for writing
  DATABASE_URL          a PostgreSQL database for the catalogue, instead of SQLite

Examples:
  ionoscope serve --demo
  ionoscope serve --watch nl=/srv/rinex --base-path /ionosphere --trust-proxy loopback`;

export function addServeCommand(program: Command): void {
  const jobs = Math.max(1, Math.min(availableParallelism() - 1, 8));
  withDataOption(program.command("serve"))
    .description("serve the map, the GraphQL API, exports and tiles, and process new files")
    .option("--demo", "add the simulated Harbin network, unless it is there")
    .option("--port <N>", "0 takes any free port", integerBetween(0, 65_535), 4000)
    .option("--host <H>", "address to listen on; 0.0.0.0 for all", "127.0.0.1")
    .option("--base-path <P>", "serve everything under this path", parseBasePath)
    .option(
      "--watch <NETWORK=DIR>",
      "ingest files that appear in a folder (repeatable)",
      parseWatch,
    )
    .option("--retention <DAYS>", "keep only each network's newest days", integerBetween(1, 36_500))
    .option(
      "--jobs <N>",
      "ingest jobs at a time; 0 leaves them to `ionoscope worker`",
      integerBetween(0, 256),
      jobs,
    )
    .option(
      "--trust-proxy <ADDRESS>",
      "believe this proxy's X-Forwarded-* headers (repeatable)",
      collected(parseProxy),
    )
    .option(
      "--rate-limit <N>",
      "requests a minute for each client; 0 for no limit",
      integerBetween(0, 1e9),
      6000,
    )
    .addOption(
      new Option("--upload-limit <SIZE>", "largest file that can be uploaded")
        .argParser(parseSizeBytes)
        .default(2e9, "2GB"),
    )
    .option(
      "--cors-origin <ORIGIN>",
      "let this site's pages call the API (repeatable)",
      collected(parseOrigin),
    )
    .option(
      "--embed-parent <ORIGIN>",
      "let this site's pages frame /embed (repeatable)",
      collected(parseOrigin),
    )
    .addOption(
      new Option("--basemap-style <URL>", "a MapLibre style instead of the built-in basemap")
        .argParser(parseWebAddress)
        .conflicts(["basemapTiles", "basemapAttribution"]),
    )
    .option("--basemap-tiles <URL>", "or raster tiles, with {z}, {x} and {y}", parseTileAddress)
    .option("--basemap-attribution <TEXT>", "the credit for those tiles")
    .addOption(
      new Option("--log-level <LEVEL>", "debug logs every request")
        .choices(["debug", "info", "warn", "error"])
        .default("info"),
    )
    .addHelpText("after", HELP)
    .hook("preAction", (self) => {
      const { retention, jobs, basemapTiles, basemapAttribution } = self.opts<ServeOptions>();
      if (retention && jobs === 0) {
        self.error("error: with --jobs 0, give --retention to `ionoscope worker` instead.");
      }
      if (basemapAttribution && !basemapTiles) {
        self.error("error: --basemap-attribution is the credit for --basemap-tiles. Give both.");
      }
    })
    .action(async (options) => (await import("../actions/serve")).serve(options));
}
