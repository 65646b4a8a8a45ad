import { readFileSync } from "node:fs";
import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import { createOrbitSource, geodeticFromEcef, lookAngles } from "@ionoscope/gnss";
import { buildTracks, DEFAULT_TRACK_SETTINGS } from "@ionoscope/ionosphere";
import { expect, it } from "vitest";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

async function read(name) {
  const bytes = readFileSync(sharedPath("data/equatorial-2024-010", name));
  return (await readGnssFiles(byteSourceOf(name, bytes), { systems: ["G"] }))[0];
}

async function edit(name) {
  const [{ receiver, satellites }] = (await read(name)).observations;
  const orbits = createOrbitSource({
    precise: [],
    broadcast: (await read("brdc0100.24n.gz")).ephemerides,
  });
  const station = { code: "TEST", name, simulated: false, ...geodeticFromEcef(receiver.positionM) };
  const built = buildTracks({
    station,
    satellites,
    orbits,
    glonassChannels: new Map(),
    settings: DEFAULT_TRACK_SETTINGS,
  });
  return { ...built, station, satellites, orbits };
}

const countAbove30 = (elevationsDeg) => elevationsDeg.filter((degrees) => degrees > 30).length;
const BELE = "BELE00BRA_R_20240100000_01D_30S_MO.crx.gz";

describeWithSharedData("editing under an equatorial ionosphere", () => {
  it.for([BELE, "dgar0100.24o.gz"])(
    "keeps 85 % of the GPS samples above 30° in %s",
    async (name, { annotate }) => {
      const { tracks, station, satellites, orbits } = await edit(name);
      const observed = satellites
        .map(({ satellite, timeGps }) => lookAngles(station, orbits.positionsM(satellite, timeGps)))
        .reduce((sum, { elevationDeg }) => sum + countAbove30(elevationDeg), 0);
      const share = countAbove30(tracks.samples.elevationDeg) / observed;
      await annotate(`${(100 * share).toFixed(1)} % of ${observed}`);
      expect(share).toBeGreaterThanOrEqual(0.85);
      expect(share).toBeLessThanOrEqual(1);
    },
  );

  it("keeps the steps that a third frequency shows to be the ionosphere's", async ({
    annotate,
  }) => {
    const { tracks, satellites } = await edit(BELE);
    const { timeGps, stecTecu } = tracks.samples;
    const [wavelength1, wavelength2, wavelength5] = [1575.42e6, 1227.6e6, 1176.45e6].map(
      (hz) => 299_792_458 / hz,
    );
    const [mPerTecu12, mPerTecu15] = [0.105046, 0.128805];
    let [realSteps, kept, altered] = [0, 0, 0];
    for (const { satellite, timeGps: times, observables } of satellites) {
      const [l1, l2, l5] = ["L1C", "L2W", "L5X"].map((code) => observables.get(code)?.values);
      if (!l5) continue;
      const change = (phase, row) => phase[row] - phase[row - 1];
      for (let row = 1; row < times.length; row++) {
        const step12 = (wavelength1 * change(l1, row) - wavelength2 * change(l2, row)) / mPerTecu12;
        const step15 = (wavelength1 * change(l1, row) - wavelength5 * change(l5, row)) / mPerTecu15;
        if (!(Math.abs(step12) > 1 && Math.abs(step12 - step15) < 0.05)) continue;
        const arcs = tracks.arcs.filter((arc) => arc.satellite === satellite);
        const arc = arcs.find(
          ({ firstRow, endRow }) =>
            timeGps[firstRow] <= times[row] && times[row] <= timeGps[endRow - 1],
        );
        const at = arc ? timeGps.indexOf(times[row], arc.firstRow) : -1;
        if (at < 0) continue;
        realSteps++;
        if (at === arc.firstRow) continue;
        kept++;
        if (
          timeGps[at - 1] === times[row - 1] &&
          Math.abs(stecTecu[at] - stecTecu[at - 1] - step12) > 0.01
        )
          altered++;
      }
    }
    await annotate(
      `${kept} of ${realSteps} steps over 1 TECU in 30 s are inside arcs; ${altered} altered`,
    );
    expect(realSteps).toBeGreaterThan(100);
    expect(kept / realSteps).toBeGreaterThan(0.95);
    expect(altered).toBe(0);
  });
});
