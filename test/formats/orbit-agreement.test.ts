import { readFileSync } from "node:fs";
import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import {
  createOrbitSource,
  distanceM,
  isBeidouGeostationary,
  keplerPositionM,
} from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

const read = async (path) =>
  (await readGnssFiles(byteSourceOf(path, readFileSync(sharedPath(path)))))[0];

/** The seconds around its reference time for which a record is meant. */
const FIT_SECONDS = {
  G: [-7200, 7200],
  R: [-900, 900],
  E: [0, 7200],
  C: [-3600, 3600],
  J: [-3600, 3600],
};
const tripleAt = (xyz, i) => [...xyz.subarray(3 * i, 3 * i + 3)];

/** Distances every five minutes, by group: where a healthy record is in force, and elsewhere. */
async function compare(navigationPath, sp3Path) {
  const [{ ephemerides }, { table }] = [await read(navigationPath), await read(sp3Path)];
  const broadcast = createOrbitSource({ precise: [], broadcast: ephemerides });
  const precise = createOrbitSource({ precise: [table], broadcast: [] });
  const times = Float64Array.from({ length: 285 }, (_, i) => table.epochsGps[0] + 300 * i + 70);
  const groups = {};
  for (const satellite of table.satellites.keys()) {
    const records = ephemerides.filter((record) => record.satellite === satellite);
    if (records.length === 0) continue;
    const group = isBeidouGeostationary(records[0]) ? "C geostationary" : satellite[0];
    groups[group] ??= { inForce: [], elsewhere: [] };
    const [from, to] = FIT_SECONDS[satellite[0]];
    const [ours, theirs] = [broadcast, precise].map((source) =>
      source.positionsM(satellite, times),
    );
    for (const [i, time] of times.entries()) {
      if (Number.isNaN(theirs[3 * i])) continue;
      const errorM = distanceM(tripleAt(ours, i), tripleAt(theirs, i));
      const isInForce = records.some(
        ({ healthy, referenceGps }) =>
          healthy && time >= referenceGps + from && time <= referenceGps + to,
      );
      if (isInForce) groups[group].inForce.push(errorM);
      else if (!Number.isNaN(errorM)) groups[group].elsewhere.push(errorM);
    }
  }
  return groups;
}

describeWithSharedData("broadcast orbits", () => {
  it.for([
    [
      "esbc-2020-177",
      "ESBC00DNK_R_20201770000_01D_MN.rnx.gz",
      "GRG0MGXFIN_20201770000_01D_15M_ORB.SP3.gz",
      ["E", "G", "R"],
    ],
    [
      "nl-2021-001",
      "AMEL00NLD_R_20210010000_01D_MN.rnx",
      "WUM0MGXFIN_20210010000_01D_15M_ORB.SP3",
      ["C", "C geostationary", "E", "G", "J", "R"],
    ],
  ])("are within 20 m of SP3 on %s", async ([day, navigation, sp3, names], { annotate }) => {
    const groups = await compare(`data/${day}/${navigation}`, `data/${day}/${sp3}`);
    expect(Object.keys(groups).sort()).toEqual(names);
    for (const [name, { inForce, elsewhere }] of Object.entries(groups)) {
      const [worstM, worstElsewhereM] = [Math.max(...inForce), Math.max(0, ...elsewhere)];
      const rmsM = Math.hypot(...inForce) / Math.sqrt(inForce.length);
      await annotate(
        `${name}: RMS ${rmsM.toFixed(1)} m, worst ${worstM.toFixed(1)} m, elsewhere ${worstElsewhereM.toFixed(0)} m`,
      );
      expect(inForce.length).toBeGreaterThan(100);
      expect(worstM, name).toBeLessThan(20);
      expect(worstElsewhereM, name).toBeLessThan(2000);
    }
  });

  it("are the same in legacy and modernised messages", async () => {
    const { ephemerides } = await read("formats/nav/BRD400DLR_S_20230710000_01D_MN.rnx.gz");
    const healthy = ephemerides.filter((record) => record.kind === "kepler" && record.healthy);
    const modernised = healthy.filter((record) => record.semiMajorAxisRateMPerS !== 0);
    const broadcast = healthy.filter((record) => record.semiMajorAxisRateMPerS === 0);
    const legacy = createOrbitSource({ precise: [], broadcast });
    for (const system of "GCJ") {
      const errorsM = Float64Array.from(
        modernised.filter(({ satellite }) => satellite[0] === system),
        (record) => {
          const time = record.referenceGps + 1500;
          return distanceM(keplerPositionM(record, time), [
            ...legacy.positionsM(record.satellite, Float64Array.of(time)),
          ]);
        },
      ).sort();
      expect(errorsM.length, system).toBeGreaterThan(100);
      expect(errorsM[Math.floor(0.9 * errorsM.length)], system).toBeLessThan(5);
    }
  });
});
