import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderOf, hours, orbitText, rinexText, simulation } from "../pipeline/station-files";
import { runCli, runCliJson } from "../support/cli";
import { tecRows } from "../support/tec-rows";

const good = folderOf({
  "haxi.rnx": rinexText(),
  "fang.rnx": rinexText({ code: "FANG" }),
  "orbits.sp3": orbitText(),
  README: "Data of one morning.\n",
});
const bad = folderOf({
  "empty.21o": "",
  "page.21o": "<!DOCTYPE html><html><title>404 Not Found</title></html>",
  "letter.21o": "Dear colleague,\nthe data will follow.\n",
  "single.rnx": rinexText({ codes: { G: ["C1W", "L1W"] } }),
  "short.rnx": rinexText({ span: hours(0, 0.1) }),
  "moving.rnx": rinexText()
    .replace(/.*MARKER TYPE.*\n/, "")
    .replace(/.*MARKER NAME.*\n/, (line) => `${line}${"SPACEBORNE".padEnd(60)}MARKER TYPE\n`),
  "next-week.sp3": orbitText(simulation.orbitTable(hours(168, 192))),
});
const [haxi, orbits] = [join(good, "haxi.rnx"), join(good, "orbits.sp3")];

describe("bad input ends with status 1 and its cause, and no stack trace", () => {
  it.each([
    ["an empty file", [join(bad, "empty.21o")], /empty\.21o: .*empty/i],
    ["an error page", [join(bad, "page.21o")], /page\.21o: .*404 Not Found/],
    ["a file that is not GNSS data", [join(bad, "letter.21o")], /letter\.21o: .*not RINEX/],
    ["a missing file", [join(bad, "absent")], /absent: There is no such file/],
    [
      "observations without orbits",
      [haxi],
      /haxi\.rnx: There are no orbits for 2007-09-19 .*navigation file.*SP3/,
    ],
    ["orbits of another day", [haxi, join(bad, "next-week.sp3")], /no orbits for 2007-09-19/],
    [
      "orbits without observations",
      [orbits],
      /None of the inputs is a usable RINEX observation file/,
    ],
    ["one frequency", [join(bad, "single.rnx"), orbits], /single\.rnx: .*single-frequency/],
    ["a few minutes", [join(bad, "short.rnx"), orbits], /short\.rnx: .*20 minutes/],
    [
      "a spaceborne receiver",
      [join(bad, "moving.rnx"), orbits],
      /moving\.rnx: .*moving or spaceborne/,
    ],
    ["an unknown station", [good, "--stations", "delf"], /no station DELF\. They have FANG, HAXI/],
    ["an absent constellation", [haxi, orbits, "--systems", "E"], /no observations of Galileo/],
    [
      "another time",
      [haxi, orbits, "--from", "2021-01-01"],
      /no observations in the time asked for/,
    ],
  ])("%s", async (_, args, cause) => {
    const { status, stdout, stderr } = await runCli(["fit", ...args]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([status, stdout]).toEqual([1, ""]);
  });

  it("and the other files go on", async () => {
    const { status, stdout, stderr } = await runCli([
      "fit",
      haxi,
      orbits,
      join(bad, "empty.21o"),
      "--json",
    ]);
    expect([status, JSON.parse(stdout).fits.length]).toEqual([1, 4]);
    expect(stderr).toContain("empty.21o");
  });
});

it.each([
  [["fit"]],
  [["plot", good]],
  [["fit", good, "--model", "cubic"]],
  [["fit", good, "--window", "4"]],
  [["tec", good, "--from", "2007-09-20", "--to", "2007-09-19"]],
])("bad usage ends with status 2: %#", async (args) => {
  const { status, stderr } = await runCli(args);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: /);
});

describe("fit", () => {
  it("advises a satellite that was left out, and adding it gives the dilution promised", async () => {
    const fitOf = async (satellites) => {
      const choice = satellites ? ["--satellites", satellites.join(",")] : [];
      return (await runCliJson(["fit", haxi, orbits, "--model", "polynomial", ...choice])).fits[0];
    };
    const few = (await fitOf()).satellites.slice(0, 4);
    const weak = await fitOf(few);
    expect(weak.satellites).toEqual(few);
    const [best] = weak.advice;
    expect(few).not.toContain(best.satellite);
    expect((await fitOf([...few, best.satellite])).dilution).toBeCloseTo(best.dilution, 6);
  });

  it("prints a table, labels it simulated and passes over a README", async () => {
    const { status, stdout, stderr } = await runCli(["fit", good, "--model", "plane"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^HAXI +2007-09-19T00:00:00 +plane +\d+ .* simulated$/m);
    expect(stderr).toMatch(/note: .*README: Passed over/);
  });

  it("counts windows from --from, in civil time too, and scores each station at the other", async () => {
    const { fits, cross } = await runCliJson([
      "fit",
      good,
      "--model",
      "plane",
      "--window",
      "1h",
      "--from",
      "2007-09-19T08:29:46+08:00",
      "--to",
      "2007-09-19T02:00:00",
    ]);
    expect(
      fits.map(({ station, start, end }) => `${station} ${start.slice(11)} ${end.slice(11)}`),
    ).toEqual([
      "FANG 00:30:00 01:30:00",
      "FANG 01:30:00 02:00:00",
      "HAXI 00:30:00 01:30:00",
      "HAXI 01:30:00 02:00:00",
    ]);
    expect(cross.map(({ from, to }) => from + to)).toEqual([
      "FANGHAXI",
      "HAXIFANG",
      "FANGHAXI",
      "HAXIFANG",
    ]);
  });

  it("gives kriging's figures for whole windows, as for the other models", async () => {
    const { fits } = await runCliJson(["fit", haxi, orbits, "--model", "plane,kriging"]);
    const window = { start: "2007-09-19T00:00:00", end: "2007-09-19T04:00:00" };
    expect(fits).toMatchObject([
      { station: "HAXI", ...window },
      { station: null, model: "kriging", ...window },
    ]);
  });

  it("fits all stations together with --joint, to the samples that tec prints", async () => {
    const { fits } = await runCliJson([
      "fit",
      good,
      "--joint",
      "--model",
      "harmonic",
      "--harmonic-degree",
      "2",
      "--mask",
      "25",
    ]);
    const rows = await tecRows([good, "--mask", "25"]);
    expect(fits).toMatchObject([{ station: null, observations: rows.length, simulated: true }]);
    expect(fits[0].coefficients).toHaveLength(9);
    expect(Math.min(...rows.map((row) => row.elevation))).toBeCloseTo(25, 1);
  });
});

describe("inspect", () => {
  it("describes observations, with quality figures from the orbits beside them", async () => {
    expect(await runCliJson(["inspect", haxi])).toMatchObject({
      kind: "observation",
      warnings: [],
      epochs: 360,
      firstEpoch: "2007-09-19T00:00:00",
      lastEpoch: "2007-09-19T02:59:30",
      satellitesPerSystem: { G: simulation.observe("HAXI").observations.satellites.length },
      quality: [
        {
          station: "HAXI",
          date: "2007-09-19",
          system: "G",
          completeness: 0.125,
          codes: ["C1W-C2W"],
        },
      ],
    });
  });

  it.each(["single.rnx", "moving.rnx"])("works on %s, which cannot be modelled", async (name) => {
    expect(await runCliJson(["inspect", join(bad, name)])).toMatchObject({
      kind: "observation",
      epochs: 360,
    });
  });
});
