import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { runCliJson } from "../support/cli";
import { median } from "../support/figures";
import { describeWithSharedData, sharedPath } from "../support/shared-data";
import { tecRows } from "../support/tec-rows";

describeWithSharedData("against an independent implementation", () => {
  describe.each([
    ["nl-2021-001", 120, []],
    ["cn-bjfs-2020-001", 48, ["--stations", "BJFS,BRUX"]],
  ])("%s", (set, fitCount, stationFlags) => {
    const args = [sharedPath("data", set), "--systems", "G", ...stationFlags];
    let expected;
    let pairs;

    beforeAll(async () => {
      expected = JSON.parse(readFileSync(sharedPath("expected", `${set}.json`), "utf8"));
      const { fits } = await runCliJson(["fit", ...args]);
      const keyOf = ({ station, model, start }) => [station, model, start].join();
      pairs = expected.fits.map((theirs) => ({
        theirs,
        ours: fits.find((fit) => keyOf(fit) === keyOf(theirs)),
      }));
    });

    it("agrees on 95 % of the fits: m0 within 10 %, mean VTEC within 0.5 TECU", async ({
      annotate,
    }) => {
      const agreeing = pairs.filter(
        ({ ours, theirs }) =>
          Math.abs(ours.m0 / theirs.m0 - 1) <= 0.1 &&
          Math.abs(ours.meanVtec - theirs.meanVtec) <= 0.5,
      );
      await annotate(`${agreeing.length} of ${pairs.length}`);
      expect(pairs).toHaveLength(fitCount);
      expect(agreeing.length).toBeGreaterThanOrEqual(0.95 * fitCount);
    });

    it("agrees on dilution", () => {
      expect(
        median(pairs.map(({ ours, theirs }) => Math.abs(ours.dilution / theirs.dilution - 1))),
      ).toBeLessThan(0.02);
    });

    it("agrees on pierce points to 0.02°, and on slant TEC to 0.5 TECU", async () => {
      const satellites = expected.piercePoints.map(({ satellite }) => satellite).join();
      const rows = await tecRows([...args, "--satellites", satellites]);
      expect(expected.piercePoints.length).toBeGreaterThan(7);
      for (const theirs of expected.piercePoints) {
        const ours = rows.find((row) =>
          ["station", "satellite", "time"].every((key) => row[key] === theirs[key]),
        );
        for (const angle of ["latitude", "longitude", "azimuth", "elevation"]) {
          expect(Math.abs(ours[angle] - theirs[angle])).toBeLessThanOrEqual(0.02);
        }
        expect(Math.abs(ours.stec - theirs.stec)).toBeLessThanOrEqual(0.5);
      }
    });

    it("agrees on the GIM difference to a median of 0.15 TECU, and gives none without a GIM", async ({
      annotate,
    }) => {
      if (expected.gim === null)
        return expect(pairs.filter(({ ours }) => ours.gim !== null)).toEqual([]);
      const offsetTecu = median(
        pairs.map(({ ours, theirs }) => Math.abs(ours.gim.rms - theirs.gimRms)),
      );
      await annotate(`${offsetTecu.toFixed(3)} TECU`);
      expect(offsetTecu).toBeLessThanOrEqual(0.15);
    });
  });
});
