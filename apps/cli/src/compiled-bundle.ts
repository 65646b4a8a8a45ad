import { createRequire } from "node:module";

// Importing these as ES modules would load all that they offer lazily.
const requireHere = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") =
  requireHere("node:fs");
const { Script }: typeof import("node:vm") = requireHere("node:vm");

export type FileCommands = typeof import("./file-commands");

export interface CompiledBundle {
  exports: FileCommands;
  /** Stores the bytecode of the functions that have run so far, for later processes. */
  storeBytecode(): void;
}

/** Loads the CommonJS bundle of `file-commands.ts`, from its stored bytecode if there is any. */
export function loadFileCommands(
  bundleUrl = new URL("./file-commands.cjs", import.meta.url),
): CompiledBundle {
  // Bytecode fits only the Node that made it. Any other compiles the source as usual.
  const cacheUrl = new URL(`${bundleUrl.href}.${process.version}-${process.arch}.cache`);
  // The build wraps it in a function, and keeps it to ASCII, which needs no decoding.
  const script = new Script(readFileSync(bundleUrl, "latin1"), {
    filename: bundleUrl.href,
    cachedData: existsSync(cacheUrl) ? readFileSync(cacheUrl) : undefined,
  });
  const module = { exports: {} as FileCommands };
  script.runInThisContext()(module, requireHere, bundleUrl.href);
  return {
    exports: module.exports,
    storeBytecode: () => writeFileSync(cacheUrl, script.createCachedData()),
  };
}
