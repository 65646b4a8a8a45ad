import { describe, expect, it } from "vitest";
import { chineseNameOf } from "../../apps/web/build/basemap/chinese-name-of";
import { unwrapRing } from "../../apps/web/build/basemap/unwrap-ring";

describe("the built-in basemap", () => {
  it("tells like-sounding Chinese cities apart by their province", () => {
    const nameOf = (name, adminCode) => chineseNameOf({ name, adminCode, country: "CN" });
    expect([nameOf("Yichun", "08"), nameOf("Yichun", "03")]).toEqual(["伊春", "宜春"]);
    expect([nameOf("Harbin", "08"), nameOf("Xi’an", "26"), nameOf("Acheng", "08")]).toEqual([
      "哈尔滨",
      "西安",
      "阿城",
    ]);
    expect(nameOf("Nowhere", "08")).toBeUndefined();
  });

  it("keeps a coast whole across 180°, and closes one that rings a pole", () => {
    const longitudes = (ring) => unwrapRing(ring, ring[0][0]).map(([longitude]) => longitude);
    expect(
      longitudes([
        [170, 60],
        [-170, 60],
        [-170, 70],
        [170, 60],
      ]),
    ).toEqual([170, 190, 190, 170]);
    expect(
      unwrapRing(
        [
          [0, -70],
          [120, -70],
          [-120, -70],
          [0, -70],
        ],
        0,
      ).slice(3),
    ).toEqual([
      [360, -70],
      [360, -90],
      [0, -90],
      [0, -70],
    ]);
  });
});
