import { createWriteStream } from "node:fs";
import { mkdir, readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError } from "@ionoscope/gnss";
import { createSimulation, type Simulation } from "./create-simulation";
import { type FileLayout, PRODUCT_PREFIX, simulatedFiles } from "./simulated-files";

export interface WriteOptions extends FileLayout {
  onProgress?(written: number, total: number): void;
}

/** An earlier simulation may be replaced; somebody's own stations.csv may not. */
function refuseToReplaceOthers(folder: string, names: string[], present: string[]): void {
  if (present.some((name) => name.startsWith(PRODUCT_PREFIX))) return;
  const taken = new Set(present);
  const clash = names.find((name) => taken.has(name));
  if (clash === undefined) return;
  throw new InputError(
    "BAD_VALUE",
    "This file is not from a simulation, and would be replaced. Choose another folder.",
    { file: join(folder, clash) },
  );
}

/** Writes the files into `folder` and returns their paths. By default, the Harbin demo. */
export async function writeSimulation(
  folder: string,
  simulation: Simulation = createSimulation(),
  options: WriteOptions = {},
): Promise<string[]> {
  await mkdir(folder, { recursive: true });
  const names = Array.from(simulatedFiles(simulation, options), ({ name }) => name);
  refuseToReplaceOthers(folder, names, await readdir(folder));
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
    options.onProgress?.(paths.length, names.length);
  }
  return paths;
}
