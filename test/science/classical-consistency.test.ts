import { expect, it } from "vitest";
import { runCliJson } from "../support/cli";
import { mean, rms } from "../support/figures";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

const esbc = (name) => sharedPath("data/esbc-2020-177", name);
const OBSERVATIONS = esbc("ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz");
const BROADCAST = esbc("ESBC00DNK_R_20201770000_01D_MN.rnx.gz");
const PRECISE = esbc("GRG0MGXFIN_20201770000_01D_15M_ORB.SP3.gz");

describeWithSharedData("classical models of one sky", () => {
  it("agree between HERS and HERT, side by side, to 0.5 TECU RMS", async ({ annotate }) => {
    const folder = sharedPath("data/gnsser-2018-001");
    const { cross } = await runCliJson([
      "fit",
      folder,
      "--stations",
      "HERS,HERT",
      "--model",
      "quadratic",
    ]);
    const rmsTecu = rms(cross.map((score) => score.surfaceRms));
    await annotate(`${rmsTecu.toFixed(3)} TECU`);
    expect(cross).toHaveLength(12);
    expect(rmsTecu).toBeLessThanOrEqual(0.5);
  });

  it("agree between broadcast and precise orbits to 0.05 TECU", async ({ annotate }) => {
    // The SP3 file lacks some satellites; both runs get the same ones.
    const { satellites } = await runCliJson(["inspect", PRECISE]);
    const [broadcast, precise] = await Promise.all(
      [BROADCAST, PRECISE].map((orbits) =>
        runCliJson(["fit", OBSERVATIONS, orbits, "--satellites", satellites.join()]),
      ),
    );
    const worstTecu = Math.max(
      ...precise.fits.flatMap((fit, index) =>
        ["meanVtec", "m0"].map((key) => Math.abs(fit[key] - broadcast.fits[index][key])),
      ),
    );
    await annotate(`worst ${worstTecu.toFixed(4)} TECU`);
    expect(precise.fits).toHaveLength(24);
    expect(worstTecu).toBeLessThanOrEqual(0.05);
  });

  it("agree between each constellation and GPS to 2 TECU in the daily mean", async ({
    annotate,
  }) => {
    const [gps, ...others] = await Promise.all(
      ["G", "R", "E", "C"].map(async (system) => {
        const { fits } = await runCliJson([
          "fit",
          OBSERVATIONS,
          BROADCAST,
          "--systems",
          system,
          "--model",
          "quadratic",
        ]);
        return { system, fits, dailyTecu: mean(fits.map((fit) => fit.meanVtec)) };
      }),
    );
    for (const { system, fits, dailyTecu } of [gps, ...others]) {
      const windowRms = rms(fits.map((fit, index) => fit.meanVtec - gps.fits[index].meanVtec));
      const m0 = mean(fits.map((fit) => fit.m0));
      await annotate(
        `${system}: mean ${dailyTecu.toFixed(2)}, RMS from GPS ${windowRms.toFixed(2)}, m0 ${m0.toFixed(2)}`,
      );
      expect(fits).toHaveLength(6);
      expect(Math.abs(dailyTecu - gps.dailyTecu)).toBeLessThanOrEqual(2);
    }
  });
});
