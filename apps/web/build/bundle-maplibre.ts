import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

/**
 * Bundles MapLibre from the sources in its package. Its ready-made page and worker scripts each
 * hold a copy of the code that they share, which would add 110 kB of gzip to the first view.
 */
export async function bundleMapLibre(outDir: string): Promise<void> {
  const packageDir = dirname(createRequire(import.meta.url).resolve("maplibre-gl/package.json"));
  await build({
    entryPoints: {
      main: join(packageDir, "src/index.ts"),
      worker: join(packageDir, "src/source/worker.ts"),
    },
    outdir: outDir,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    // As MapLibre compiles itself: a field that is only declared must not hide an inherited one.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  copyFileSync(join(packageDir, "LICENSE.txt"), join(outDir, "LICENSE.txt"));
}
