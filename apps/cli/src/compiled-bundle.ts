import { createRequire } from "node:module";

// Importing these as ES modules would load all that they offer lazily, which takes 10 ms.
const requireHere = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") =
  requireHere("node:fs");
const { Script }: typeof import("node:vm") = requireHere("node:vm");
const { setFlagsFromString }: typeof import("node:v8") = requireHere("node:v8");

/** Bytecode fits only the Node that made it. Any other compiles the source as usual. */
const bytecodeUrl = (bundleUrl: URL): URL =>
  new URL(`${bundleUrl.href}.${process.version}-${process.arch}.cache`);

function compile(bundleUrl: URL, cachedData?: Buffer): InstanceType<typeof Script> {
  const source = `(function (module, require, bundleHref) {${readFileSync(bundleUrl, "utf8")}\n})`;
  return new Script(source, { filename: bundleUrl.href, cachedData });
}

/** Compiles every function of a CommonJS bundle, and stores the bytecode beside it. */
export function storeBytecode(bundleUrl: URL): void {
  setFlagsFromString("--no-lazy");
  const script = compile(bundleUrl);
  setFlagsFromString("--lazy");
  writeFileSync(bytecodeUrl(bundleUrl), script.createCachedData());
}

/** Runs a CommonJS bundle from its stored bytecode, and gives its exports. */
export function runCompiledBundle(bundleUrl: URL): Record<string, unknown> {
  const cacheUrl = bytecodeUrl(bundleUrl);
  const script = compile(bundleUrl, existsSync(cacheUrl) ? readFileSync(cacheUrl) : undefined);
  const module = { exports: {} };
  script.runInThisContext()(module, requireHere, bundleUrl.href);
  return module.exports;
}
