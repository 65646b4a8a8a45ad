import { spawnSync } from "node:child_process";
import { median } from "../../test/support/figures";
import { cliPath } from "../../test/support/server";

export type CommandLine = readonly [program: string, ...args: string[]];

export interface ProcessCost {
  seconds: number;
  peakMegabytes: number;
}

export const ionoscope = (...args: string[]): CommandLine => [process.execPath, cliPath, ...args];

/** Node reads every certificate named in the first before it runs any program, which takes 50 ms. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, DATABASE_URL: "" };

/** Runs a whole process under GNU time, with its output thrown away. */
export function costOf(command: CommandLine): ProcessCost {
  const startMs = performance.now();
  const { status, stderr, error } = spawnSync("/usr/bin/time", ["--format=\n%M", ...command], {
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - startMs) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error ?? stderr.slice(-2000)}`);
  return { seconds, peakMegabytes: (Number(stderr.trim().split("\n").at(-1)) * 1024) / 1e6 };
}

export interface Pairing {
  /** The median of first over second, pair by pair, so that a slow spell of the machine cancels. */
  ratio: number;
  first: ProcessCost;
  second: ProcessCost;
}

export function runInPairs(
  first: () => CommandLine,
  second: () => CommandLine,
  pairCount: number,
): Pairing {
  const pairs = Array.from({ length: pairCount }, () => [costOf(first()), costOf(second())]);
  const summary = (side: number): ProcessCost => ({
    seconds: median(pairs.map((pair) => pair[side].seconds)),
    peakMegabytes: Math.max(...pairs.map((pair) => pair[side].peakMegabytes)),
  });
  return {
    ratio: median(pairs.map(([a, b]) => a.seconds / b.seconds)),
    first: summary(0),
    second: summary(1),
  };
}

export const inWords = ({ seconds, peakMegabytes }: ProcessCost): string =>
  `${seconds.toFixed(2)} s, ${peakMegabytes.toFixed(0)} MB`;
