import { describe, expect, it } from "vitest";
import { exportGrid } from "./export-grid";

const ends = ({ firstDeg, stepDeg, count }) =>
  [firstDeg, firstDeg + (count - 1) * stepDeg].map((deg) => Number(deg.toFixed(6)));
function gridEnds([westDeg, southDeg, eastDeg, northDeg], stepDeg, format) {
  const grid = exportGrid({ westDeg, southDeg, eastDeg, northDeg }, stepDeg, format);
  return [ends(grid.latitudes), ends(grid.longitudes)].flat();
}

describe("exportGrid", () => {
  it("covers the bounds with whole steps, from the north", () => {
    expect(gridEnds([3.3, 50.7, 7.2, 53.6], 0.5, "geotiff")).toEqual([54, 50.5, 3, 7.5]);
    expect(gridEnds([3.3, 50.7, 7.2, 53.6], 0.1, "csv")).toEqual([53.6, 50.7, 3.3, 7.2]);
  });

  it("stops at the pole", () => {
    expect(gridEnds([0, 70, 8, 90], 4, "geotiff")).toEqual([88, 68, 0, 8]);
  });

  it.each([
    ["Europe", [-10, 40, 20, 60], [40, 60, -10, 20]],
    ["North America", [-90, 35, -60, 55], [35, 55, 270, 300]],
    ["the equator", [60, -18, 85, 4], [4, -18, 60, 85]],
    ["New Zealand", [160, -50, 190, -30], [-30, -50, 160, 190]],
  ])("runs each IONEX axis toward the sign of its last node over %s", (_, bounds, expected) => {
    expect(gridEnds(bounds, 1, "ionex")).toEqual(expected);
  });

  it("refuses a step that IONEX cannot hold", () => {
    expect(() => gridEnds([0, 0, 1, 1], 0.25, "ionex")).toThrow("multiple of 0.1°");
  });
});
