import { createOrbitSource, keplerPositionM, secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";

const read = async (text, options?) =>
  (await readGnssFiles(byteSourceOf("nav", Buffer.from(text)), options))[0];

const SUNDAY = secondsFromCalendar(2021, 3, 7);
const labelled = (content, label) => `${content.padEnd(60)}${label}\n`;
const header = (version, type = "N", more = "") =>
  labelled(version.padStart(9).padEnd(20) + type, "RINEX VERSION / TYPE") +
  more +
  labelled("", "END OF HEADER");
const field = (value) =>
  (value?.toExponential(11).replace(/e([+-])(\d)$/, "e$10$2") ?? "").padStart(19);

/** The first row follows the epoch; the others are indented to match. */
const record = (epoch, rows) =>
  rows
    .map((row, i) => `${i ? " ".repeat(epoch.length - 19) : epoch}${row.map(field).join("")}\n`)
    .join("");

const kepler = ({ toe = 7200, week = 2148, health = 0, sqrtA = 5153.5, ...odd } = {}) => [
  [1e-4, 1e-12, 0],
  [0, 0, 0, odd.anomaly ?? 0.5],
  [0, odd.eccentricity ?? 0.01, 0, sqrtA],
  [toe, 0, odd.node ?? 1, 0],
  [odd.inclination ?? 0.96, 0, 0, 0],
  [0, undefined, week, undefined],
  [2, health, 0, 0],
  [toe - 30],
];
const glonass = (channel = -4) => [
  [2e-5, 0, 0],
  [10000, 1, 0, 0],
  [-20000, 2, 0, channel],
  [12000, 2.5, 1e-9, 0],
];
const GPS = record("G05 2021 03 07 02 00 00", kepler());
const GLONASS = record("R09 2021 03 07 00 15 00", glonass());
const onlyRecord = async (text) => (await read(header("3.04") + text)).ephemerides[0];

describe("RINEX navigation", () => {
  it("version 3 with blank spare fields", async () => {
    const file = await read(header("3.04") + GPS);
    expect(file).toMatchObject({ version: 3.04, warnings: [], satellites: ["G05"] });
    expect(file.ephemerides).toMatchObject([
      {
        referenceGps: SUNDAY + 7200,
        healthy: true,
        semiMajorAxisM: 5153.5 ** 2,
        clockOffsetSeconds: 1e-4,
      },
    ]);
  });

  it.each([
    [
      "version 2 with D exponents",
      header("2.11") + record(" 5 21  3  7  2  0  0.0", kepler()).replaceAll("e", "D"),
    ],
    ["version 4", `${header("4.00")}> EPH G05 LNAV\n${GPS}`],
    ["CRLF, padding and blank lines", `${header("3.04") + GPS}\n\n`.replaceAll("\n", "  \r\n")],
    ["no last line end", header("3.04") + GPS.trimEnd()],
    [
      "a week that rolled over at 1024",
      header("3.04") + record("G05 2021 03 07 02 00 00", kepler({ week: 100 })),
    ],
  ])("%s", async (_, text) => {
    expect(await read(text)).toMatchObject({ ephemerides: [await onlyRecord(GPS)], warnings: [] });
  });

  it("a clock epoch in the week before its orbit", async () => {
    const ephemeris = await onlyRecord(
      record("G05 2021 03 06 23 59 44", kepler({ toe: 0, week: 2147 })),
    );
    expect(ephemeris.referenceGps).toBe(SUNDAY);
  });

  it.each([
    ["4 lines", header("3.04") + GLONASS + GLONASS],
    [
      "5 lines",
      header("3.05") +
        record("R09 2021 03 07 00 15 00", [...glonass(), [179, undefined, 2, 3]]).repeat(2),
    ],
    [
      "version 2 and an unsigned channel",
      header("2.11", "G") + record(" 9 21  3  7  0 15  0.0", glonass(252)).repeat(2),
    ],
    ["two files joined", (header("3.04") + GLONASS).repeat(2)],
  ])("GLONASS, in UTC, with %s", async (_, text) => {
    const expected = {
      satellite: "R09",
      referenceGps: SUNDAY + 918,
      channel: -4,
      positionM: [1e7, -2e7, 1.2e7],
    };
    expect(await read(text)).toMatchObject({ ephemerides: [expected, expected], warnings: [] });
  });

  it("BeiDou geostationary, in BeiDou time", async () => {
    // In the message's tilted frame, the equator is inclined by 5° with its node at 180°.
    const elements = {
      toe: 0,
      sqrtA: 6493.4,
      eccentricity: 0,
      inclination: Math.PI / 36,
      node: Math.PI,
    };
    const ephemeris = await onlyRecord(record("C03 2021 03 07 00 00 00", kepler(elements)));
    expect(ephemeris.referenceGps).toBe(SUNDAY + 14);
    const [x, y, z] = keplerPositionM(ephemeris, SUNDAY + 3600);
    expect(Math.abs(z)).toBeLessThan(0.01);
    expect(Math.atan2(y, x)).toBeCloseTo(0.5 - Math.PI, 4);
  });

  it("an unhealthy satellite with a single record has no orbit", async () => {
    const xOf = async (health) => {
      const broadcast = [await onlyRecord(record("G05 2021 03 07 02 00 00", kepler({ health })))];
      return createOrbitSource({ precise: [], broadcast }).positionsM(
        "G05",
        Float64Array.of(SUNDAY),
      )[0];
    };
    expect(await xOf(63)).toBeNaN();
    expect(await xOf(0)).not.toBeNaN();
  });

  it("unknown record types are counted", async () => {
    const others = `> XYZ G05 LNAV\n    1\n> EPH G05 ZNAV\n${GPS}> EPH S23 SBAS\n${GLONASS}`.repeat(
      2,
    );
    const file = await read(`${header("4.01") + others}> EPH G05 LNAV\n${GPS}`);
    expect(file.ephemerides).toHaveLength(1);
    expect(file.recordsPerSystem).toEqual({ G: 3, S: 2 });
    expect(file.warnings).toEqual([
      'nav:3: skipped a record of the unknown type "XYZ" (2 times)',
      'nav:5: skipped a record of the unknown message type "ZNAV" (2 times)',
      "nav:14: skipped a record of SBAS, which is not modelled (2 times)",
    ]);
  });

  it.each([
    ["a bad date", GPS.replace("03 07", "02 30"), /bad date/],
    ["a lost line", GPS.split("\n").toSpliced(2, 1).join("\n"), /cut short/],
    ["a letter in a number", GPS.replace("5.1535", "5.1x35"), /unreadable/],
    [
      "an orbit of zero size",
      record("G05 2021 03 07 02 00 00", kepler({ sqrtA: 0 })),
      /impossible/,
    ],
    ["its end cut off inside a number", GLONASS.slice(0, -26), /cut short/],
  ])("a record with %s", async (_, damaged, reason) => {
    const file = await read(header("3.04") + GLONASS + damaged);
    expect(file.ephemerides).toHaveLength(1);
    expect(file.warnings).toEqual([expect.stringMatching(reason)]);
    expect(file.warnings[0]).toMatch(/^nav:7: /);
  });

  it("keeps only the systems asked for", async () => {
    const file = await read(header("3.04") + GPS + GLONASS, { systems: ["R"] });
    expect(file).toMatchObject({ ephemerides: [{ satellite: "R09" }], satellites: ["G05", "R09"] });
  });

  const ALPHA = "  1.0000D-08  2.0000D-08 -3.0000D-08  4.0000D-08";
  const BETA = "  1.0000D+04  2.0000D+04 -3.0000D+04  4.0000D+04";
  const ION = record("    2021 03 07 00 00 00", [
    [1e-8, 2e-8, -3e-8],
    [4e-8, 1e4, 2e4, -3e4],
    [4e4],
  ]);
  it.each([
    [
      "2",
      header("2.11", "N", labelled(`  ${ALPHA}`, "ION ALPHA") + labelled(`  ${BETA}`, "ION BETA")) +
        record(" 5 21  3  7  2  0  0.0", kepler()),
    ],
    [
      "3",
      header(
        "3.04",
        "N",
        [`GPSA ${ALPHA}`, `GPSB ${BETA}`, `BDSA ${BETA}`]
          .map((text) => labelled(text, "IONOSPHERIC CORR"))
          .join(""),
      ) + GPS,
    ],
    ["4", `${header("4.00")}> ION G05 LNAV\n${ION}> ION C05 D1D2\n${ION}`],
  ])("Klobuchar coefficients in version %s", async (_, text) => {
    expect((await read(text)).klobuchar).toEqual([
      { timeGps: SUNDAY, alpha: [1e-8, 2e-8, -3e-8, 4e-8], beta: [1e4, 2e4, -3e4, 4e4] },
    ]);
  });

  it("a header alone", async () => {
    expect((await read(header("3.04"))).problem.reason).toMatch(/no ephemerides/);
  });
});
