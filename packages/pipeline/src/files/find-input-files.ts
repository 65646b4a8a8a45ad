import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { InputProblem } from "@ionoscope/gnss";
import { type InputFile, unreadable } from "./input-file";

export interface FoundFile extends InputFile {
  /** Named by the user, as opposed to found in a folder. */
  named: boolean;
}

/** The files among `paths` and anywhere below its folders, each once. Hidden entries are left alone. */
export function findInputFiles(paths: readonly string[]): {
  files: FoundFile[];
  problems: InputProblem[];
} {
  const files: FoundFile[] = [];
  const problems: InputProblem[] = [];
  const seen = new Set<string>();
  const visit = (path: string, named: boolean): void => {
    try {
      const realPath = realpathSync.native(path);
      if (seen.has(realPath)) return;
      seen.add(realPath);
      const stats = statSync(path);
      if (stats.isFile()) files.push({ path, name: path, named });
      else if (stats.isDirectory()) {
        const entries = readdirSync(path).filter((entry) => !entry.startsWith("."));
        for (const entry of entries.sort()) visit(join(path, entry), false);
      } else {
        problems.push({
          code: "UNREADABLE",
          file: path,
          reason: "It is a pipe or a device, not a file. Save its content to a file first.",
        });
      }
    } catch (error) {
      problems.push(unreadable(path, error));
    }
  };
  for (const path of paths) visit(path, true);
  return { files, problems };
}
