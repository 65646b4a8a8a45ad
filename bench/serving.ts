// How the built server answers the map, on loopback. All data is simulated.
//
//   npx tsx bench/serving.ts [load] [cache] [days] [arrival]    default: all four
//
//   load     many clients at rest and during an ingest    --clients 50 --seconds 60 --pause-ms 0,500
//   cache    a cached grid against { __typename }
//   days     many days stored against one                 --days 30
//   arrival  from a new hour's files to their map
//
// --stations 5 sets the size of the network. The status is 1 if a target is missed.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { measureArrival } from "./serving/measure-arrival";
import { measureLoad } from "./serving/measure-load";
import { measureCache, measureDays } from "./serving/measure-ratios";
import { Workspace } from "./serving/workspace";

const TIME_LIMIT_MINUTES = 40;

const text = (fallback: string): { type: "string"; default: string } => ({
  type: "string",
  default: fallback,
});
const { values, positionals } = parseArgs({
  options: {
    clients: text("50"),
    seconds: text("60"),
    "pause-ms": text("0,500"),
    days: text("30"),
    stations: text("5"),
  },
  allowPositionals: true,
});

const scratch = mkdtempSync(join(tmpdir(), "ionoscope-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
process.on("SIGINT", () => process.exit(130));
setTimeout(() => {
  console.error(`Stopped after ${TIME_LIMIT_MINUTES} minutes.`);
  process.exit(1);
}, TIME_LIMIT_MINUTES * 60_000).unref();

const workspace = new Workspace(scratch, Number(values.stations));
const parts: Record<string, () => Promise<void>> = {
  async load() {
    const [clients, seconds] = [Number(values.clients), Number(values.seconds)];
    for (const pauseMs of values["pause-ms"].split(",").map(Number)) {
      await measureLoad(workspace, { clients, seconds, pauseMs });
    }
  },
  cache: () => measureCache(workspace),
  days: () => measureDays(workspace, Number(values.days)),
  arrival: () => measureArrival(workspace),
};
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  if (!(name in parts)) throw new Error(`The parts are ${Object.keys(parts).join(", ")}.`);
  await parts[name]();
}
