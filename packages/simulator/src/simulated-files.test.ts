import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import { expect, it } from "vitest";
import { createSimulation, HARBIN_DAY, HARBIN_STATIONS, simulatedFiles } from "./index";

const acrossMidnight = { startGps: HARBIN_DAY.endGps - 600, endGps: HARBIN_DAY.endGps + 600 };
const simulation = createSimulation({
  span: acrossMidnight,
  stations: HARBIN_STATIONS.slice(0, 1),
});

it.each([
  ["3.04", ["DUIQ00SIM_U_20072622350_01H_30S_GO.rnx", "DUIQ00SIM_U_20072630000_01H_30S_GO.rnx"]],
  ["2.11", ["duiq262x.07o", "duiq263a.07o"]],
])(
  "writes hourly RINEX %s whose phases run on, with each day's products, all labelled",
  async (rinexVersion, names) => {
    const files = [];
    for (const { name, chunks } of simulatedFiles(simulation, { hourly: true, rinexVersion })) {
      files.push(...(await readGnssFiles(byteSourceOf(name, Buffer.from([...chunks].join(""))))));
    }
    expect(files.flatMap((file) => file.warnings)).toEqual([]);
    expect(files).toMatchObject([
      ...[0, 1].flatMap(() => [
        { kind: "sp3", simulated: true },
        { kind: "ionex", maps: { simulated: true } },
      ]),
      { kind: "stations", entries: [{ code: "DUIQ", name: "对青 Duiqing" }] },
      ...names.map((name) => ({
        name,
        summary: { epochs: 20 },
        observations: [{ receiver: { simulated: true } }],
      })),
    ]);

    const phases = ({ satellites }) => [
      ...satellites.find(({ timeGps }) => timeGps.length >= 20).observables.get("L2W").values,
    ];
    const written = files.slice(-2).flatMap((file) => phases(file.observations[0]));
    expect(written).toEqual(
      phases(simulation.observe("DUIQ").observations).map((cycles) => expect.closeTo(cycles, 2)),
    );
  },
);
