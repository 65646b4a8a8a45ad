import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { expect } from "vitest";
import { runCli, scratchFolder } from "../support/cli";

/** Simulates three stations for four hours from `hour` of the demo's day, and ingests them. */
export async function ingestSmallNetwork(
  dataDir,
  id,
  { hour = 4, centre = { latitudeDeg: 45.7, longitudeDeg: 126.6 } } = {},
) {
  const startGps = HARBIN_DAY.startGps + hour * 3600;
  const folder = scratchFolder();
  const span = { startGps, endGps: startGps + 4 * 3600 };
  await writeSimulation(
    folder,
    createSimulation({ span, centre, stations: spreadStations(3, centre) }),
  );
  const { status, stderr } = await runCli(["ingest", folder, "--network", id, "--data", dataDir]);
  expect(status, stderr).toBe(0);
}
