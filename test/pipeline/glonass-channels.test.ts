import { createSimulation } from "@ionoscope/simulator";
import { expect, it } from "vitest";
import { hours, load, orbitText, rinexText } from "./station-files";

const CHANNEL = -7;
const from = createSimulation({ span: hours(0, 1), noise: false, slipsPerHour: 0 });
const asGlonass = (id) => `R${id.slice(1)}`;
const table = from.orbitTable();
const orbits = new Map([...table.satellites].map(([id, orbit]) => [asGlonass(id), orbit]));

/** The same ranges in metres, counted in cycles of a GLONASS channel. */
function convert({ satellite, timeGps, observables }) {
  const inCycles = (code, scale) => ({
    values: observables.get(code).values.map((cycles) => cycles * scale),
  });
  return {
    satellite: asGlonass(satellite),
    timeGps,
    observables: new Map([
      ["C1P", observables.get("C1W")],
      ["C2P", observables.get("C2W")],
      ["L1P", inCycles("L1W", (1602 + 0.5625 * CHANNEL) / 1575.42)],
      ["L2P", inCycles("L2W", (1246 + 0.4375 * CHANNEL) / 1227.6)],
    ]),
  };
}

function navigationText() {
  const fields = (values) => values.map((value) => value.toExponential(9).padStart(19)).join("");
  const records = [...orbits.keys()].flatMap((id) => [
    `${id} 2007 09 19 00 15 00${fields([0, 0, 0])}`,
    ...[
      [10_000, 1, 0, 0],
      [-20_000, 2, 0, CHANNEL],
      [12_000, 2.5, 0, 0],
    ].map((row) => `    ${fields(row)}`),
  ]);
  const header = [
    `${"     3.04           N: GNSS NAV DATA    R".padEnd(60)}RINEX VERSION / TYPE`,
    `${"".padEnd(60)}END OF HEADER`,
  ];
  return `${[...header, ...records].join("\n")}\n`;
}

const loadWith = (glonassChannels, files = {}) =>
  load({
    "orbits.sp3": orbitText({ ...table, satellites: orbits }),
    "glonass.rnx": rinexText({
      from,
      convert,
      receiver: { glonassChannels },
      codes: { R: ["C1P", "L1P", "C2P", "L2P"] },
    }),
    ...files,
  });

it.each([
  [
    "the observation header",
    () => loadWith(new Map([...orbits.keys()].map((id) => [id, CHANNEL]))),
  ],
  ["navigation", () => loadWith(new Map(), { "glonass.nav": navigationText() })],
])("uses a channel that is only in %s", async (_, loadGlonass) => {
  const [gps] = (await load({ "gps.rnx": rinexText({ from }), "orbits.sp3": orbitText(table) }))
    .tracks;
  const [glonass] = (await loadGlonass()).tracks;
  const mPerTecu = 40.3e16 * (1 / 1242.9375e6 ** 2 - 1 / 1598.0625e6 ** 2);
  expect(glonass.arcs.map((arc) => arc.glonassChannel)).toEqual(gps.arcs.map(() => CHANNEL));
  expect([...glonass.samples.stecTecu]).toEqual(
    Array.from(gps.samples.stecTecu, (tecu) => expect.closeTo((tecu * 0.105046) / mPerTecu, 2)),
  );
});

it("warns when neither has it", async () => {
  const { codes, said } = await loadWith(new Map());
  expect(codes).toEqual([]);
  expect(said).toContain("GLONASS frequency channels are unknown. Add a GLONASS navigation file.");
});
