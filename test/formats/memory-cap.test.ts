import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const CAP_MEGABYTES = 512;

/** The flag caps the heap; typed arrays lie outside it, so the peak of the process is checked too. */
async function runCapped(script, ...args) {
  const path = join(import.meta.dirname, "support", script);
  const flags = [`--max-old-space-size=${CAP_MEGABYTES}`, "--import", "tsx"];
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [...flags, path, ...args],
    {
      timeout: 150_000,
    },
  );
  expect(stderr).toBe("");
  const result = JSON.parse(stdout);
  expect(result.peakMegabytes).toBeLessThan(CAP_MEGABYTES);
  return result;
}

it("no parser or container hangs, throws or runs out of memory on mutated and cut-off files", async () => {
  const { outcomes } = await runCapped("read-mutated-files.ts", "150", "1");
  expect(new Set(Object.values(outcomes).map(({ kind }) => kind))).toEqual(
    new Set(["observation", "navigation", "sp3", "ionex", "bias", "stations"]),
  );
  for (const [name, { read, refused }] of Object.entries(outcomes)) {
    expect(read + refused, name).toBe(150);
    expect(refused, name).toBeGreaterThan(0);
  }
});

it("a 1 Hz day of over a gigabyte streams through in half the cap", async () => {
  const day = await runCapped("read-one-hertz-day.ts");
  expect(day.sizeBytes).toBeGreaterThan(1e9);
  expect(day).toMatchObject({ epochs: 86_400, samples: Array(48).fill(2880), warnings: [] });
  expect(day.peakMegabytes).toBeLessThan(CAP_MEGABYTES / 2);
});
