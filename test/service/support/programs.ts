import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

export const findProgram = (name) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** Gives its standard output, and throws unless it succeeds. */
export async function runProgram(name, ...args) {
  return (await promisify(execFile)(findProgram(name), args.map(String), { maxBuffer: 2 ** 28 }))
    .stdout;
}
