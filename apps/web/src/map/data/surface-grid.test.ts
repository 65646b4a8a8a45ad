import { expect, it } from "vitest";
import { edgeFade, surfaceGrid } from "./surface-grid";

it("asks across 180° with west greater than east", () => {
  const { bounds } = surfaceGrid({ west: 170, east: 190, south: -10, north: 10 });
  expect([bounds.west, bounds.east].map(Math.round)).toEqual([167, -167]);
});

it("stays within the world and a bounded size, even round a pole", () => {
  const { bounds, columns, rows } = surfaceGrid({ west: -180, east: 180, south: -60, north: 90 });
  expect([bounds.west, bounds.east, bounds.north]).toEqual([-180, 180, 85]);
  expect(columns * rows).toBeLessThan(4700);
});

it("fades the grid's rim and leaves the coverage whole", () => {
  const grid = surfaceGrid({ west: -10, east: 10, south: -10, north: 10 });
  const fade = edgeFade(grid);
  const middleRow = fade.subarray((grid.rows >> 1) * grid.columns).subarray(0, grid.columns);
  expect([fade[0], middleRow[0], middleRow.at(-1)]).toEqual([0, 0, 0]);
  expect(Math.min(...middleRow.subarray(6, -6))).toBe(1);
});
