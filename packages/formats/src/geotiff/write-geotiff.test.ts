import { fromArrayBuffer } from "geotiff";
import { describe, expect, it } from "vitest";
import { writeGeoTiff } from "./write-geotiff";

const vtec = { name: "vtec", unit: "TECU", values: [1, 2, 3, 4, NaN, -6.5] };
const sigma = { name: "sigma", unit: "TECU", values: [0.5, 0.5, 1, 1, 2, 2] };

describe("writeGeoTiff", () => {
  it.each([[[vtec]], [[vtec, sigma]], [[vtec, sigma, sigma]]])(
    "centres a pixel on each node, as geotiff.js reads it (%#)",
    async (bands) => {
      const chunks = writeGeoTiff({
        latitudes: { firstDeg: 52, stepDeg: -1, count: 2 },
        longitudes: { firstDeg: -4, stepDeg: 2, count: 3 },
        bands,
        metadata: { network: "哈尔滨" },
      });
      const tiff = await fromArrayBuffer(new Uint8Array(Buffer.concat([...chunks])).buffer);
      const image = await tiff.getImage();
      expect(image.getBoundingBox()).toEqual([-5, 50.5, 1, 52.5]);
      expect(image.getGeoKeys().GeographicTypeGeoKey).toBe(4326);
      expect((await image.readRasters()).map((band) => [...band])).toEqual(
        bands.map(({ values }) => values),
      );
    },
  );
});
