// Fills public/ with what Next does not bundle: the basemap, MapLibre, the custom element.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { basemapTiles } from "./basemap/basemap-tiles";
import { bundleMapLibre } from "./bundle-maplibre";

const webDir = join(import.meta.dirname, "..");
const publicDir = join(webDir, "public");

rmSync(publicDir, { recursive: true, force: true });
mkdirSync(join(publicDir, "basemap"), { recursive: true });

for (const { name, bytes } of basemapTiles())
  writeFileSync(join(publicDir, "basemap", name), bytes);
copyFileSync(join(webDir, "build/credits.txt"), join(publicDir, "credits.txt"));

await bundleMapLibre(join(publicDir, "maplibre"));
await build({
  entryPoints: [join(webDir, "src/element/ionoscope-map.ts")],
  outdir: publicDir,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2020",
});
