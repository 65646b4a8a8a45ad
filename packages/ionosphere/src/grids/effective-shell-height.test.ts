import { describe, expect, it } from "vitest";
import { effectiveShellHeightKm } from "./effective-shell-height";

const elevationDeg = Float64Array.of(15, 25, 40, 60, 90);
const rays = { elevationDeg, timeGps: new Float64Array(5), azimuthDeg: new Float64Array(5) };

/** 30 TECU spread evenly between two heights, so that slant TEC is the length of a chord. */
function throughSlab(bottomKm, topKm) {
  const slantTecu = elevationDeg.map((deg) => {
    const closestKm = 6371 * Math.cos((deg * Math.PI) / 180);
    const reachKm = (heightKm) => Math.sqrt((6371 + heightKm) ** 2 - closestKm ** 2);
    return (30 * (reachKm(topKm) - reachKm(bottomKm))) / (topKm - bottomKm);
  });
  const field = { verticalTecu: ({ timeGps }) => timeGps.map(() => 30) };
  return { field, receiver: { latitudeDeg: 0, longitudeDeg: 0 }, rays, slantTecu };
}

describe("effectiveShellHeightKm", () => {
  it.each([300, 575])(
    "finds the middle of a slab around %i km, despite a missing ray",
    (middleKm) => {
      const reference = throughSlab(middleKm - 50, middleKm + 50);
      reference.slantTecu[1] = Number.NaN;
      expect(effectiveShellHeightKm([reference])).toBe(middleKm);
    },
  );

  it("has no answer without samples", () => {
    expect(effectiveShellHeightKm([])).toBeUndefined();
  });
});
