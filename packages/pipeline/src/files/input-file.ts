import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { ByteSource, UnusableFile } from "@ionoscope/formats";
import type { InputProblem } from "@ionoscope/gnss";

export interface InputFile {
  path: string;
  /** What messages call it. */
  name: string;
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "There is no such file or folder.",
  EACCES: "Permission to read it is denied.",
  EPERM: "Permission to read it is denied.",
  EISDIR: "This is a folder, not a file.",
  ELOOP: "It is a link that leads back to itself.",
};

/** Words a failed file system call for the user. Any other error is thrown on. */
export function unreadable(name: string, error: unknown): InputProblem {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) throw error;
  return {
    code: "UNREADABLE",
    file: name,
    reason: SYSTEM_ERRORS[code] ?? `It cannot be read (${code}).`,
  };
}

/** Opens a file for one of the readers. A file that cannot be opened is unusable, like a bad one. */
export async function withFileSource<Part>(
  file: InputFile,
  read: (source: ByteSource) => Promise<(Part | UnusableFile)[]>,
): Promise<(Part | UnusableFile)[]> {
  let descriptor: number | undefined;
  try {
    const opened = openSync(file.path, "r");
    descriptor = opened;
    return await read({
      name: file.name,
      sizeBytes: fstatSync(opened).size,
      readInto: (target, offsetBytes) => readSync(opened, target, 0, target.length, offsetBytes),
    });
  } catch (error) {
    return [
      { kind: "unusable", name: file.name, problem: unreadable(file.name, error), harmless: false },
    ];
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
