import type { InputError } from "@ionoscope/gnss";
import type { UnusableFile } from "./file-format";

export function unusableFile(name: string, error: InputError, harmless = false): UnusableFile {
  const problem = { ...error.problem, file: error.problem.file ?? name };
  return { kind: "unusable", name, problem, harmless };
}
