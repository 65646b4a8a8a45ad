// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript: nothing is installed yet.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

/** @type {(path: string) => number} */
const modifiedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const installed = modifiedMs("node_modules/.package-lock.json") >= modifiedMs("package-lock.json");
// Installing builds too, through the `prepare` script.
const command = installed
  ? "npm run --silent build"
  : "npm ci --include=dev --no-audit --no-fund --foreground-scripts";
if (!installed) console.error("Installing and building. The first run takes a few minutes.");
process.exit(spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1);
