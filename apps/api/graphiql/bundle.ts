// Builds GraphiQL into out/, apart from the map and with nothing left to fetch from the internet.
import { rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build } from "esbuild";

const outDir = join(import.meta.dirname, "../out");

rmSync(outDir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [join(import.meta.dirname, "main.tsx")],
  outdir: outDir,
  entryNames: "assets/graphiql-[hash]",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  define: { "process.env.NODE_ENV": '"production"' },
  metafile: true,
  logLevel: "warning",
});

function builtFile(extension: string): string {
  const [path] = Object.keys(metafile.outputs).filter((output) => output.endsWith(extension));
  return relative(outDir, path).replaceAll(sep, "/");
}

writeFileSync(
  join(outDir, "index.html"),
  `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=900">
    <title>Ionoscope API</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="${builtFile(".css")}">
    <script type="module" src="${builtFile(".js")}"></script>
  </head>
  <body>
    <main id="graphiql"></main>
  </body>
</html>
`,
);
