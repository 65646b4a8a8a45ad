// Compiles kernels/ to WebAssembly, as text in a module that any bundler or test runner can import.
// Plain JavaScript, since tsx would spend many seconds on transforming the compiler.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import asc from "assemblyscript/asc";

/** @type {(lanesFile: string, flags: string[]) => Promise<string>} */
async function compileToBase64(lanesFile, flags) {
  let base64 = "";
  // --debug keeps the functions' names, for profiles.
  const common = ["-O3", "--debug", "--runtime", "stub", "--outFile", "kernels.wasm"];
  const { error } = await asc.main(["index.ts", ...common, ...flags], {
    stderr: process.stderr,
    readFile(name) {
      if (!name.endsWith(".ts")) return null;
      const file = name === "lanes.ts" ? lanesFile : name;
      return readFileSync(join(import.meta.dirname, "kernels", file), "utf8");
    },
    writeFile(_name, binary) {
      base64 = Buffer.from(binary).toString("base64");
    },
  });
  if (error) throw error;
  return base64;
}

// Warning 112 is about passing vectors to JavaScript, which no kernel does.
const simd = await compileToBase64("lanes.ts", ["--enable", "simd", "--disableWarning", "112"]);
const scalar = await compileToBase64("lanes-without-simd.ts", ["--disable", "simd"]);
const outDir = join(import.meta.dirname, "out");
mkdirSync(outDir, { recursive: true });
writeFileSync(
  join(outDir, "kernel-binaries.js"),
  `export const SIMD_BASE64 = "${simd}";\nexport const SCALAR_BASE64 = "${scalar}";\n`,
);
