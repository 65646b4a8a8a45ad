import { distanceM, ecefFromGeodetic } from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { MOST_STATIONS, spreadStations } from "./spread-stations";

it.each([
  { latitudeDeg: 45.7, longitudeDeg: 126.6 },
  { latitudeDeg: -17, longitudeDeg: 180 },
  { latitudeDeg: 89.9, longitudeDeg: 0 },
])("keeps neighbours about 50 km apart around %o", (centre) => {
  const positionsM = spreadStations(60, centre).map(ecefFromGeodetic);
  for (const here of positionsM) {
    const nearestM = Math.min(
      ...positionsM.filter((other) => other !== here).map((other) => distanceM(here, other)),
    );
    expect(nearestM).toBeGreaterThan(40_000);
    expect(nearestM).toBeLessThan(60_000);
  }
});

it("gives the largest network distinct four-character codes", () => {
  const codes = spreadStations(MOST_STATIONS).map(({ code }) => code);
  expect(new Set(codes.filter((code) => /^[A-Z]\d{3}$/.test(code))).size).toBe(MOST_STATIONS);
});
