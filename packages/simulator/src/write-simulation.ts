import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createSimulation, type Simulation } from "./create-simulation";
import { type FileLayout, simulatedFiles } from "./simulated-files";

export interface WriteOptions extends FileLayout {
  onWritten?(path: string): void;
}

/** Writes the files into `folder` and returns their paths. By default, the Harbin demo. */
export async function writeSimulation(
  folder: string,
  simulation: Simulation = createSimulation(),
  options: WriteOptions = {},
): Promise<string[]> {
  await mkdir(folder, { recursive: true });
  const paths: string[] = [];
  for (const { name, chunks } of simulatedFiles(simulation, options)) {
    // Renamed when whole, so that a server which watches the folder never reads half a file.
    const [partial, path] = [join(folder, `.${name}.part`), join(folder, name)];
    try {
      await pipeline(chunks, createWriteStream(partial));
      await rename(partial, path);
    } finally {
      await rm(partial, { force: true });
    }
    paths.push(path);
    options.onWritten?.(path);
  }
  return paths;
}
