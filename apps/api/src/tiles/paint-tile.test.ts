import { describe, expect, it } from "vitest";
import { paintTile } from "./paint-tile";

const everywhere = async ({ timeGps }) => timeGps.map(() => 1);
const pixelAt = (rgba, column, row) => [...rgba.subarray(4 * (256 * row + column)).subarray(0, 4)];

/** Forward Web Mercator, as EPSG:3857 defines it. */
function locate(latitudeDeg, longitudeDeg, z) {
  const northing = Math.log(Math.tan(Math.PI / 4 + (latitudeDeg * Math.PI) / 360));
  const column = ((longitudeDeg + 180) / 360) * 256 * 2 ** z;
  const row = (0.5 - northing / (2 * Math.PI)) * 256 * 2 ** z;
  const tile = { z, x: Math.floor(column / 256), y: Math.floor(row / 256) };
  return { tile, column: column % 256, row: row % 256 };
}

const VIRIDIS_LOWEST = [0x44, 0x01, 0x54, 255];
const VIRIDIS_HIGHEST = [0xfd, 0xe7, 0x25, 255];

describe("paintTile", () => {
  it.each([
    [52.2, 4.4, 2],
    [45.7, 126.6, 5],
    [-33.9, -70.6, 8],
    [69.6, 179.1, 4],
  ])("puts %f°, %f° on its Web Mercator pixel at zoom %i", async (latitude, longitude, z) => {
    const { tile, column, row } = locate(latitude, longitude, z);
    // With so narrow a scale, the colour flips exactly where the field passes the place.
    const paint = (values) =>
      paintTile(tile, { timeGps: 0, values, support: everywhere }, { min: -1e-9, max: 1e-9 });

    const byLatitude = await paint(async (at) => at.latitudeDeg.map((deg) => deg - latitude));
    expect(pixelAt(byLatitude, 9, Math.round(row) - 1)).toEqual(VIRIDIS_HIGHEST);
    expect(pixelAt(byLatitude, 9, Math.round(row))).toEqual(VIRIDIS_LOWEST);

    const byLongitude = await paint(async (at) => at.longitudeDeg.map((deg) => deg - longitude));
    expect(pixelAt(byLongitude, Math.round(column) - 1, 9)).toEqual(VIRIDIS_LOWEST);
    expect(pixelAt(byLongitude, Math.round(column), 9)).toEqual(VIRIDIS_HIGHEST);
  });

  it("fades with the support, and does not evaluate the model where there is none", async () => {
    const asked = [];
    const rgba = await paintTile(
      { z: 3, x: 4, y: 3 },
      {
        timeGps: 0,
        support: async (at) => at.longitudeDeg.map((deg) => Math.max(0, 1 - deg / 22.5)),
        values: async (at) => {
          asked.push(Math.max(...new Set(at.longitudeDeg)));
          return everywhere(at);
        },
      },
      { min: 0, max: 2 },
    );
    expect([0, 64, 128, 255].map((column) => pixelAt(rgba, column, 100)[3])).toEqual([
      254, 127, 0, 0,
    ]);
    expect(asked[0]).toBeLessThan(22.5);
  });

  it("leaves clear what has no value", async () => {
    const values = async ({ timeGps }) => timeGps.map(() => Number.NaN);
    const source = { timeGps: 0, values, support: everywhere };
    const rgba = await paintTile({ z: 6, x: 1, y: 1 }, source, { min: 0, max: 1 });
    expect(rgba.some((byte) => byte !== 0)).toBe(false);
  });
});
