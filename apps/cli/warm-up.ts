// Runs a small fit through a new bundle, and stores the bytecode of all that it used.
// Usage: tsx warm-up.ts BUNDLE
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createSimulation,
  HARBIN_DAY,
  HARBIN_STATIONS,
  writeSimulation,
} from "@ionoscope/simulator";
import { loadFileCommands } from "./src/compiled-bundle";

const bundle = loadFileCommands(pathToFileURL(process.argv[2]));
const folder = mkdtempSync(join(tmpdir(), "ionoscope-build-"));
try {
  const span = { startGps: HARBIN_DAY.startGps, endGps: HARBIN_DAY.startGps + 7200 };
  const simulation = createSimulation({ span, stations: HARBIN_STATIONS.slice(0, 1) });
  for (const rinexVersion of ["2.11", "3.04"] as const)
    await writeSimulation(folder, simulation, { rinexVersion });
  process.env.IONOSCOPE_WARM_UP = "1";
  process.argv.splice(2, Infinity, "fit", folder);
  await bundle.exports.runFileCommand();
  bundle.storeBytecode();
} finally {
  rmSync(folder, { recursive: true });
}
