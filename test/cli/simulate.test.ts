import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli, runCliJson, scratchFolder } from "../support/cli";

const SMALL = ["--station-count", "1", "--hours", "1"];

it("writes a network at another place, date and rate, which the other commands take as simulated", async () => {
  const { files, stations } = await runCliJson([
    ...["simulate", "--out", scratchFolder(), "--centre", "-33.9,-70.7", "--station-count", "2"],
    ...["--date", "2024-02-29", "--hours", "2", "--interval", "15s", "--hourly", "--rinex", "2"],
  ]);
  expect([files.length, stations]).toEqual([7, ["S001", "S002"]]);
  expect(await runCliJson(["inspect", files.at(-1)])).toMatchObject({
    simulated: true,
    epochs: 240,
    firstEpoch: "2024-02-29T01:00:00",
    stations: [{ latitude: expect.closeTo(-33.9, 0), longitude: expect.closeTo(-70.7, 0) }],
  });
});

it("writes the same bytes for the same seed, over an earlier simulation", async () => {
  const folder = scratchFolder();
  const written = async (seed) =>
    readFileSync(
      (await runCliJson(["simulate", "--out", folder, "--seed", seed, ...SMALL])).files.at(-1),
      "latin1",
    );
  const [first, other, again] = [await written("7"), await written("8"), await written("7")];
  expect(again === first).toBe(true);
  expect(other.slice(-1000)).not.toBe(first.slice(-1000));
});

it("leaves somebody's own files alone", async () => {
  const folder = scratchFolder();
  const path = join(folder, "stations.csv");
  writeFileSync(path, "code,name\nMINE,Mine\n");
  expect(await runCli(["simulate", "--out", folder, ...SMALL])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("would be replaced"),
  });
  expect(await runCli(["simulate", "--out", path, ...SMALL])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Cannot write here"),
  });
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([
    ["stations.csv"],
    "code,name\nMINE,Mine\n",
  ]);
});

it.each([
  ["--date", "2021-02-30"],
  ["--centre", "126.6,45.7"],
  ["--interval", "7s"],
])("refuses %s %s as bad usage", async (flag, value) => {
  const { status, stderr } = await runCli(["simulate", "--out", scratchFolder(), flag, value]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("Give ")]);
});
