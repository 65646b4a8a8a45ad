// Whole processes, side by side. Needs Linux, convbin (Debian's rtklib), GNU time and the test data.
//
//   npx tsx bench/processing.ts [convbin] [cores] [ingest] [1hz]    default: all four
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printTarget } from "./print-target";
import { printStages } from "./processing/print-stages";
import { dataPath, realDays } from "./processing/real-days";
import {
  type CommandLine,
  costOf,
  inWords,
  ionoscope,
  runInPairs,
} from "./processing/timed-process";

const scratch = mkdtempSync(join(tmpdir(), "ionoscope-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const newFolder = (): string => mkdtempSync(join(scratch, "part-"));

function simulate(...flags: string[]): string {
  const folder = newFolder();
  costOf(ionoscope("simulate", "--out", folder, ...flags));
  return folder;
}

const ingest = (folder: string): CommandLine =>
  ionoscope("ingest", folder, "--network", "bench", "--data", newFolder());

function againstConvbin(): void {
  console.log(`Node alone: ${inWords(costOf([process.execPath, "--eval", "0"]))}`);
  for (const day of realDays(scratch)) {
    const { ratio, first, second } = runInPairs(
      () => ionoscope("fit", ...day.paths, ...day.flags),
      () => ["convbin", "-r", "rinex", "-o", join(scratch, "converted.obs"), day.plainPath],
      11,
    );
    const floor = costOf(["gzip", "-dc", day.packedPath]);
    console.log(
      `${day.name}: fit ${inWords(first)}; convbin ${inWords(second)}; gzip -dc ${inWords(floor)}`,
    );
    printTarget("fit over convbin", ratio, 0.5);
    printStages(day, scratch, 5);
  }
}

function acrossCores(): void {
  const dutch = dataPath("nl-2021-001");
  const [medium, large] = ["20", "100"].map((count) => simulate("--station-count", count));
  const fortnight = simulate("--days", "14");
  const pack = `gzip -c "$0" >/dev/null`;
  const workloads: [name: string, command: () => CommandLine, pairs: number][] = [
    [
      "two gzip processes, the best that this machine allows",
      () => ["sh", "-c", `${pack} & ${pack}; wait`, join(dutch, "eijs0010.21d")],
      7,
    ],
    ["fit of the five Dutch stations", () => ionoscope("fit", dutch), 7],
    ["validate of the five Dutch stations", () => ionoscope("validate", dutch), 3],
    ["ingest of the five Dutch stations", () => ingest(dutch), 3],
    ["ingest of 14 days of five simulated stations", () => ingest(fortnight), 3],
    ["fit of 20 simulated stations", () => ionoscope("fit", medium), 5],
    ["fit of 100 simulated stations", () => ionoscope("fit", large), 3],
  ];
  for (const [index, [name, command, pairs]] of workloads.entries()) {
    const on = (cores: string) => (): CommandLine => ["taskset", "--cpu-list", cores, ...command()];
    const { ratio, first, second } = runInPairs(on("0,1"), on("0"), pairs);
    console.log(
      `${name}: two cores ${inWords(first)}; one ${inWords(second)}; ${(1 / ratio).toFixed(2)} times as fast`,
    );
    if (index > 0) printTarget("two cores over one", ratio, 1 / 1.6);
  }
}

function ingestGrowth(): void {
  const [large, small] = ["50", "5"].map((count) => simulate("--station-count", count));
  const { ratio, first, second } = runInPairs(
    () => ingest(large),
    () => ingest(small),
    3,
  );
  console.log(
    `ingest of a simulated day: 50 stations ${inWords(first)}; 5 stations ${inWords(second)}`,
  );
  printTarget("50 stations over 5", ratio, 12);
  printTarget("MB for 50 stations", first.peakMegabytes, 1500);
}

function highRate(): void {
  const folder = simulate("--station-count", "1", "--interval", "1s");
  for (const [name, command] of Object.entries({
    fit: ionoscope("fit", folder),
    ingest: ingest(folder),
  })) {
    const cost = costOf(command);
    console.log(`${name} of a simulated 1 Hz day: ${inWords(cost)}`);
    printTarget("MB", cost.peakMegabytes, 512);
  }
}

const PARTS: Record<string, () => void> = {
  convbin: againstConvbin,
  cores: acrossCores,
  ingest: ingestGrowth,
  "1hz": highRate,
};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  if (!(name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);
  PARTS[name]();
}
