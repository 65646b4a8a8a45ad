import { expect, it } from "vitest";
import { HubPatches } from "./hub-patches";
import { REGIONAL_PRIOR } from "./hyperparameter-priors";
import { verticalRay } from "./magnetic-frame";
import { RayStore } from "./ray-store";

it("solves each patch of a large network's day once, in whatever order they are asked for", () => {
  const epochs = Array.from({ length: 720 }, (_, epoch) => epoch);
  const store = new RayStore({ startGps: 0, stepSeconds: 120, count: epochs.length }, [
    {
      station: { latitudeDeg: 52, longitudeDeg: 5 },
      arcs: [{ satellite: "G01", offsetTecu: 2 }],
      epochRows: Uint32Array.of(...epochs, epochs.length),
      arcIndex: new Uint32Array(epochs.length),
      azimuthDeg: new Float32Array(epochs.length),
      elevationDeg: new Float32Array(epochs.length).fill(90),
      stecTecu: Float32Array.from(epochs, (epoch) => 8 + epoch / 100),
    },
  ]);
  const hub = {
    up: store.ups[0],
    region: { hyperparameters: REGIONAL_PRIOR.centre },
    stations: [0],
  };
  const hubs = Array(8).fill(hub);
  const patches = new HubPatches(store, hubs);
  const wholeDay = () =>
    Array.from({ length: 72 }, (_, knot) => hubs.map((_, index) => patches.at(index, knot))).flat();

  const first = wholeDay();
  expect(wholeDay().filter((patch, i) => patch !== first[i])).toHaveLength(0);
  // This one has given up its matrices long since. Knot 10 is epoch 100.
  expect(patches.at(3, 10).valuesTecu([verticalRay(hub.up, 12_000)])[0]).toBeCloseTo(11, 2);
});
