// `npm run bench` runs every benchmark; `npm run bench -- processing cores` runs one, with its arguments.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";

const BENCHMARKS = ["processing", "network-model", "serving", "web", "archive-costs"];
const [chosen, ...args] = process.argv.slice(2);
if (chosen && !BENCHMARKS.includes(chosen)) {
  console.error(`The benchmarks are ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

const memoryGib = (totalmem() / 2 ** 30).toFixed(0);
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memoryGib} GiB, Node ${process.version}`,
);
for (const name of chosen ? [chosen] : BENCHMARKS) {
  console.log(`\n== ${name}`);
  const script = join(import.meta.dirname, `${name}.ts`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, script, ...args], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
