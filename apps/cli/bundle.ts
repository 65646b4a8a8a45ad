// Bundles the workspaces into the one package that is installed. Usage: tsx bundle.ts [OUT_DIR]
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join, resolve } from "node:path";
import { type BuildOptions, build } from "esbuild";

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
  if (/\.(c?js|cache)$|^(web|graphiql)$/.test(file))
    rmSync(join(outDir, file), { recursive: true });
}
const common: BuildOptions = {
  outdir: outDir,
  bundle: true,
  platform: "node",
  target: "node20.19",
  external: [...Object.keys(manifest.dependencies), "pg-native", "class-validator"],
  define: { "process.env.IONOSCOPE_VERSION": JSON.stringify(manifest.version) },
  logLevel: "warning",
};
await build({
  ...common,
  entryPoints: [{ in: join(cliDir, "src/main.ts"), out: "ionoscope" }],
  // Starting Node's loader of ES modules would add 10 ms to every command.
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "bundleHref" },
  banner: { js: 'const bundleHref = require("node:url").pathToFileURL(__filename).href;' },
  external: ["./all-commands.js"],
});
await build({
  ...common,
  entryPoints: [{ in: join(cliDir, "src/all-commands.ts"), out: "all-commands" }, ...workerEntries],
  format: "esm",
  // Each command's code is a chunk of its own, loaded only when that command runs.
  splitting: true,
  // type-graphql names GraphQL types after their classes.
  keepNames: true,
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
await build({
  ...common,
  entryPoints: [join(cliDir, "src/file-commands.ts")],
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { ...common.define, "import.meta.url": "bundleHref" },
  supported: { "dynamic-import": false },
  // Names stay, for stack traces and profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
  banner: { js: "(function (module, require, bundleHref) {" },
  footer: { js: "})" },
});
// esbuild escapes every character outside ASCII, except in regular expressions.
const fileCommandsPath = join(outDir, "file-commands.cjs");
const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(
  fileCommandsPath,
  readFileSync(fileCommandsPath, "utf8").replace(/[\u0080-\uffff]/g, escaped),
);
const warmUp = [join(cliDir, "warm-up.ts"), fileCommandsPath];
execFileSync(process.execPath, [...process.execArgv, ...warmUp], { stdio: "pipe" });
chmodSync(join(outDir, "ionoscope.cjs"), 0o755);

const webDir = join(cliDir, "../web/out");
if (existsSync(webDir)) cpSync(webDir, join(outDir, "web"), { recursive: true });
const graphiqlDir = join(cliDir, "../api/out");
if (existsSync(graphiqlDir)) cpSync(graphiqlDir, join(outDir, "graphiql"), { recursive: true });
