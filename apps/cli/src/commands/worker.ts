import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { type DataOptions, withDataOption } from "../options/data-option";
import { integerBetween } from "../options/parse-values";

/** As commander names them after the flags. */
export interface WorkerOptions extends DataOptions {
  jobs: number;
  /** Days. */
  retention?: number;
  healthPort?: number;
}

const HELP = `
Environment:
  DATABASE_URL  the PostgreSQL database that the servers and the other workers use

Example:
  DATABASE_URL=postgres://ionoscope@db/ionoscope ionoscope worker --data /mnt/ionoscope`;

export function addWorkerCommand(program: Command): void {
  withDataOption(program.command("worker"))
    .description("run the archive's jobs until stopped, beside any number of others")
    .option(
      "--jobs <N>",
      "jobs at a time, a thread each",
      integerBetween(1, 256),
      availableParallelism(),
    )
    .option("--retention <DAYS>", "keep only each network's newest days", integerBetween(1, 36_500))
    .option("--health-port <N>", "answer health checks on 127.0.0.1", integerBetween(1, 65_535))
    .addHelpText("after", HELP)
    .action(async (options) => (await import("../actions/worker")).worker(options));
}
