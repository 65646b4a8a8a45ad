import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Archive, WorkOptions } from "@ionoscope/archive";
import { HARBIN_NETWORK, writeSimulation } from "@ionoscope/simulator";
import { reporter } from "../terminal/reporter";

async function addSimulatedFiles(archive: Archive): Promise<void> {
  reporter.note("Simulating a day of the Harbin network. This happens only once.");
  const folder = await mkdtemp(join(tmpdir(), "ionoscope-demo-"));
  try {
    const files = (await writeSimulation(folder)).map((path) => ({ name: basename(path), path }));
    await archive.addFiles(HARBIN_NETWORK.id, files);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Sends the simulated day through the same ingest as anyone's files, or finishes doing so. */
export async function prepareDemo(archive: Archive, runner: WorkOptions["runner"]): Promise<void> {
  const { id, name } = HARBIN_NETWORK;
  await archive.ensureNetwork(id, { name });
  // Whatever the network holds already, perhaps real data, is not mixed with a simulation.
  const stored = await archive.listFiles(id, {}, { first: 1 });
  if (stored.items.length === 0) await addSimulatedFiles(archive);
  await archive.processPending(id, {
    runner,
    concurrency: runner.threads,
    onProgress: ({ queued, running, done, failed }) =>
      reporter.progress(
        "Preparing the demo, jobs",
        done + failed,
        queued + running + done + failed,
      ),
  });
}
