import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { cliPath, scratchFolder } from "../support/cli";
import {
  contentAt,
  hours,
  newSqliteLocation,
  seededRandom,
  simulate,
  simulateHour,
} from "./support/archives";
import { ingestArgs, run, runWell, start } from "./support/processes";

/** A real file system of a few megabytes. Mounting needs root. */
function mountSmallDisk() {
  const folder = scratchFolder();
  const { status } = spawnSync("mount", ["-t", "tmpfs", "-o", "size=8m", "tmpfs", folder]);
  if (status !== 0) return undefined;
  onTestFinished(() => execFileSync("umount", ["--lazy", folder]));
  return folder;
}

describe("an ingest that is cut short", () => {
  it("gives the same archive after SIGKILL at 20 random moments as a clean run", async () => {
    const args = ingestArgs(await simulate({ span: hours(23, 25), hourly: true }));
    const timed = async (location) => {
      const startMs = performance.now();
      await runWell(args, location);
      return performance.now() - startMs;
    };
    const clean = newSqliteLocation();
    let wholeRunMs = await timed(clean);
    const expected = await contentAt(clean);
    expect(expected.days).toHaveLength(2);

    // Each archive is killed up to four times over. A run that ends first is no kill.
    const random = seededRandom(20_070_919);
    let killsWithWorkLeft = 0;
    while (killsWithWorkLeft < 20) {
      const location = newSqliteLocation();
      let remainingMs = wholeRunMs;
      for (let kills = 0; kills < 4; kills++) {
        const { child, ended } = start(args, location);
        const delayMs = 0.1 * wholeRunMs + 0.6 * random() * remainingMs;
        await Promise.race([sleep(delayMs), ended]);
        child.kill("SIGKILL");
        const { status, stdout, stderr } = await ended;
        expect(["SIGKILL", 0], stderr).toContain(status);
        if (stdout !== "") {
          // The machine may have been busier while the clean run was timed.
          wholeRunMs *= 0.8;
          break;
        }
        killsWithWorkLeft++;
        remainingMs *= 0.8;
      }
      await runWell(args, location);
      expect(await contentAt(location)).toEqual(expected);
    }
  }, 600_000);

  it("says that the disk is full, wherever that happens, and damages nothing", async ({ skip }) => {
    const disk = mountSmallDisk() ?? skip("a tmpfs cannot be mounted without root");
    const first = await simulateHour(3);
    const second = await simulateHour(75);
    const [location, clean] = [{ dataDir: join(disk, "archive") }, newSqliteLocation()];
    await runWell(ingestArgs(first), location);
    const before = await contentAt(location);

    // From no room at all up to enough, so that it strikes the catalogue, originals and results.
    const ballast = join(disk, "ballast");
    let refusals = 0;
    for (let freeBytes = 0; ; freeBytes = 1.7 * freeBytes + 100_000) {
      const { bavail, bsize } = statfsSync(disk);
      writeFileSync(ballast, Buffer.alloc(Math.max(0, Math.floor(bavail * bsize - freeBytes))));
      const { status, stderr } = await run(ingestArgs(second), location);
      rmSync(ballast);
      if (status === 0) break;
      refusals++;
      expect(status).toBe(1);
      expect(stderr).toMatch(/^error: The disk that holds the archive is full/m);
      expect(stderr).not.toMatch(/^\s+at /m);
      const { models } = await contentAt(location);
      expect(models.slice(0, before.models.length)).toEqual(before.models);
      expect(readdirSync(join(location.dataDir, "incoming"))).toEqual([]);
    }
    expect(refusals).toBeGreaterThanOrEqual(3);
    for (const files of [first, second]) await runWell(ingestArgs(files), clean);
    expect(await contentAt(location)).toEqual(await contentAt(clean));
  });

  it.skipIf(process.platform === "win32")("says the same at a limit on file sizes", async () => {
    const files = await simulateHour(3);
    const location = newSqliteLocation();
    await runWell(ingestArgs(files), location);
    const before = await contentAt(location);
    const big = join(scratchFolder(), "big.rnx");
    writeFileSync(big, Buffer.alloc(4_000_000, "x"));
    const command = [process.execPath, cliPath, "ingest", big, "--network", "net"];
    const { status, stderr } = spawnSync(
      "sh",
      ["-c", 'ulimit -f 2000; exec "$@"', "sh", ...command, "--data", location.dataDir],
      { encoding: "utf8", env: { ...process.env, DATABASE_URL: "" } },
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: The disk .* is full/)]);
    expect(await contentAt(location)).toEqual(before);
  });
});
