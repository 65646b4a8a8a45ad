import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe } from "vitest";

const root = resolve(
  process.env.IONOSCOPE_TEST_DATA ?? join(import.meta.dirname, "../../../shared"),
);

/** A path inside the folder of public test data, which is not part of the repository. */
export const sharedPath = (...parts) => join(root, ...parts);

/** Runs a suite that needs something outside the repository. Without it: a skip, or in CI a failure. */
export function describeIfAvailable(available, missing, name, suite) {
  if (available) return describe(name, suite);
  if (process.env.CI) throw new Error(`"${name}" cannot run: ${missing}`);
  console.warn(`Skipping "${name}": ${missing}`);
  return describe.skip(`${name} (${missing})`, (it) => it("is skipped"));
}

export const describeWithSharedData = (name, suite) =>
  describeIfAvailable(
    existsSync(sharedPath("data")),
    `no test data in ${root}; set IONOSCOPE_TEST_DATA`,
    name,
    suite,
  );
