import { describe, expect, it } from "vitest";
import { writeGeoJson } from "./write-geojson";

const columns = [
  { name: "name", type: "text" },
  { name: "latitude", type: "number", decimals: 2 },
  { name: "longitude", type: "number", decimals: 2 },
  { name: "vtec", type: "number", decimals: 1 },
];

async function collectionOf(...batches) {
  let text = "";
  for await (const chunk of writeGeoJson({ columns, batches, metadata: { model: "plane" } })) {
    text += chunk;
  }
  return JSON.parse(text);
}

describe("writeGeoJson", () => {
  it("puts longitude first, missing values as null and text as text", async () => {
    const { features, metadata } = await collectionOf(
      [['"},\\'], [52], [-4.5], [7.25]],
      [["b"], [-10], [179], [NaN]],
    );
    expect(metadata).toEqual({ model: "plane" });
    expect(features.map(({ geometry, properties }) => [geometry.coordinates, properties])).toEqual([
      [[-4.5, 52], { name: '"},\\', vtec: 7.3 }],
      [[179, -10], { name: "b", vtec: null }],
    ]);
  });

  it("is valid without rows", async () => {
    expect((await collectionOf([[], [], [], []])).features).toEqual([]);
  });
});
