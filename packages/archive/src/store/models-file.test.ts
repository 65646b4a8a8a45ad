import { expect, it } from "vitest";
import { decodeModels, encodeModels } from "./models-file";

it("keeps typed arrays, views into larger ones, and numbers that JSON lacks", () => {
  const models = [
    { odd: Uint8Array.of(1, 2, 3), values: Float64Array.of(9, 0.1, Number.NaN).subarray(1) },
    { name: "哈西", sigma: Number.POSITIVE_INFINITY, nested: [{ rows: Uint32Array.of(7) }, null] },
  ];
  expect(decodeModels(encodeModels(models))).toEqual(models);
});

it("reads version 1, byte for byte", () => {
  const json =
    '[{"m0Tecu":{"$number":"NaN"},"x":{"$array":"Float32Array","offsetBytes":0,"sizeBytes":4}}]';
  const header = [0x49, 0x4f, 0x4e, 0x4d, 1, 0, 0, 0, json.length, 0, 0, 0];
  const bytes = Uint8Array.of(...header, ...Buffer.from(json), 0, 0, 0xc0, 0x3f);
  expect(decodeModels(bytes)).toEqual([{ m0Tecu: Number.NaN, x: Float32Array.of(1.5) }]);
  bytes[4] = 2;
  expect(() => decodeModels(bytes)).toThrow("version 2");
});

it("refuses what it would lose", () => {
  expect(() => encodeModels([{ byCode: new Map([["DELF", 1]]) }])).toThrow('Map in "byCode"');
});
