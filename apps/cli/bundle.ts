// Bundles the workspaces into the one package that is installed. Usage: tsx bundle.ts [OUT_DIR]
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";

const cliDir = import.meta.dirname;
const rootDir = join(cliDir, "../..");
const outDir = resolve(process.argv[2] ?? join(rootDir, "dist"));
const manifest: { version: string; dependencies: Record<string, string> } = JSON.parse(
  readFileSync(join(rootDir, "package.json"), "utf8"),
);

const workersDir = join(cliDir, "src/workers");
const workerEntries = readdirSync(workersDir).map((file) => ({
  in: join(workersDir, file),
  out: basename(file, ".ts"),
}));

for (const file of existsSync(outDir) ? readdirSync(outDir) : []) {
  if (file.endsWith(".js") || file === "web" || file === "graphiql")
    rmSync(join(outDir, file), { recursive: true });
}
await build({
  entryPoints: [{ in: join(cliDir, "src/main.ts"), out: "ionoscope" }, ...workerEntries],
  outdir: outDir,
  bundle: true,
  // Each command's code is a chunk of its own, loaded only when that command runs.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // type-graphql names GraphQL types after their classes.
  keepNames: true,
  external: [...Object.keys(manifest.dependencies), "pg-native", "class-validator"],
  define: { "process.env.IONOSCOPE_VERSION": JSON.stringify(manifest.version) },
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
});
chmodSync(join(outDir, "ionoscope.js"), 0o755);

const webDir = join(cliDir, "../web/out");
if (existsSync(webDir)) cpSync(webDir, join(outDir, "web"), { recursive: true });
const graphiqlDir = join(cliDir, "../api/out");
if (existsSync(graphiqlDir)) cpSync(graphiqlDir, join(outDir, "graphiql"), { recursive: true });
