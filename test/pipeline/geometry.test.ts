import { wrapLongitudeDeg } from "@ionoscope/gnss";
import { fieldOf, fitClassical } from "@ionoscope/ionosphere";
import { createSimulation, spreadStations } from "@ionoscope/simulator";
import { expect, it } from "vitest";
import { errorsAgainstTruthTecu } from "../support/simulated-tracks";
import { hours, load, orbitText, rinexText } from "./station-files";

it.each([
  ["west longitudes", -33, -70.6, hours(0, 4)],
  ["a network across 180°", -17, 180, hours(0, 4)],
  ["high latitudes", 78.9, 11.9, hours(0, 4)],
  ["a window across midnight", 45.7, 126.6, hours(22, 26)],
])("recovers a known field at %s", async (_, latitudeDeg, longitudeDeg, span) => {
  const centre = { latitudeDeg, longitudeDeg };
  const vtecTecu = (lat, lon, time) =>
    20 -
    0.3 * (lat - latitudeDeg) +
    0.05 * (wrapLongitudeDeg(lon - longitudeDeg) + (time - span.startGps) / 240);
  const stations = spreadStations(3, centre);
  const from = createSimulation({
    span,
    centre,
    stations,
    noise: false,
    slipsPerHour: 0,
    thinShell: { heightKm: 350, vtecTecu },
  });
  const files = stations.map(({ code }) => [`${code}.rnx`, rinexText({ from, code })]);
  const { tracks } = await load({
    ...Object.fromEntries(files),
    "orbits.sp3": orbitText(from.orbitTable()),
  });

  const field = fieldOf(fitClassical("quadratic", tracks, span));
  expect(tracks).toHaveLength(3);
  expect(Math.max(...errorsAgainstTruthTecu(field, from, tracks[0]).map(Math.abs))).toBeLessThan(
    0.02,
  );
});
