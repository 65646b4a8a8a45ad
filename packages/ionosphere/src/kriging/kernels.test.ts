import { afterEach, describe, expect, it, vi } from "vitest";
import { REGIONAL_PRIOR } from "./hyperparameter-priors";
import { MagneticFrame } from "./magnetic-frame";
import { chordKm, crossingAt } from "./ray";

const rayAt = new MagneticFrame(1e9).raysFrom({ latitudeDeg: 52, longitudeDeg: 5 });
/** An odd number, so that the last pair is half empty. */
const rays = Array.from({ length: 37 }, (_, i) => ({
  ...rayAt(1e9 + 120 * (i % 10), 97 * Math.floor(i / 10) + i, 20 + 1.7 * i),
  station: 0,
  arc: Math.floor(i / 10),
  stecTecu: 10 + Math.sin(i),
}));

/** The modules as they load on a processor with or without SIMD. */
async function load(hasSimd) {
  vi.resetModules();
  const validate = vi.spyOn(WebAssembly, "validate").mockReturnValue(hasSimd);
  (await import("../with-kernels")).withKernels(() => {});
  expect(validate).toHaveBeenCalledOnce();
  validate.mockRestore();
  return {
    ...(await import("./cholesky")),
    ...(await import("./covariance")),
    ...(await import("./most-probable")),
    ...(await import("./spread-rays")),
  };
}

afterEach(() => vi.restoreAllMocks());

describe.for([true, false])("with SIMD: %s", (hasSimd) => {
  it("gives Wendland's function of the time between two rays", async () => {
    const { Covariance } = await load(hasSimd);
    const term = { ...REGIONAL_PRIOR.centre.terms[1], sigmaTecu: 2, timeScaleSeconds: 1000 };
    const hyperparameters = { terms: [term], noiseTecu: 0.5, plasmasphereSigmaTecu: 0 };
    const reaches = [0, 0.1, 0.5, 0.9, 1.2];
    const zenith = reaches.map((r) => rayAt(1e9 + 4900 * r, 0, 90));
    const { values, rowStart } = new Covariance(hyperparameters, zenith).matrix();
    reaches.forEach((r, i) => {
      const expected = 100 ** 2 + 4 * Math.max(0, 1 - r) ** 8 * (1 + 8 * r) + (i === 0 ? 0.25 : 0);
      expect(values[rowStart[i]]).toBeCloseTo(expected, 9);
    });
  });

  it("spreads rays as a plain search for the farthest does", async () => {
    const { spreadRays } = await load(hasSimd);
    const atOneTime = rays.map((ray) => ({ ...ray, timeGps: 1e9 }));
    const expected = [atOneTime[0]];
    const gapKm = (ray) =>
      Math.min(...expected.map((other) => chordKm(crossingAt(ray, 350), crossingAt(other, 350))));
    while (expected.length < 12)
      expected.push(atOneTime.reduce((a, b) => (gapKm(b) > gapKm(a) ? b : a)));
    expect(spreadRays(atOneTime, 12, () => 1)).toEqual(expected);
  });
});

it("names the remedy where the address space is capped", async () => {
  vi.spyOn(WebAssembly, "Instance").mockImplementation(
    class {
      constructor() {
        throw new RangeError("Out of memory: Cannot allocate Wasm memory for new instance");
      }
    },
  );
  await expect(load(true)).rejects.toThrow("--disable-wasm-trap-handler");
});

it("gives the same bits with and without SIMD", async () => {
  const results = async (hasSimd) => {
    const { Cholesky, Covariance, mostProbable } = await load(hasSimd);
    const hyperparameters = mostProbable(REGIONAL_PRIOR, [rays], 2);
    const data = new Covariance(hyperparameters, rays);
    const factor = new Cholesky(data.matrix());
    const targets = data.of([rayAt(1e9, 10, 80), rayAt(1e9, 200, 30), rayAt(1e9 + 60, 0, 90)]);
    return {
      hyperparameters,
      values: data.predict(targets, factor.solve(rays.map((ray) => ray.stecTecu))),
      whitened: factor.whiten(data.across(targets)).values,
    };
  };
  const withSimd = await results(true);
  expect(withSimd.hyperparameters).not.toEqual(REGIONAL_PRIOR.centre);
  expect(await results(false)).toEqual(withSimd);
});
