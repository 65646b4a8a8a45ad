import { groupBy } from "../group-by";
import { REGIONAL_PRIOR } from "./hyperparameter-priors";
import type { Hyperparameters } from "./kriging-model";
import { mostProbable } from "./most-probable";
import { chordKm, type ObservedRay } from "./ray";
import type { RayStore } from "./ray-store";

/** Samples of three shapes see the three scales. Their number is fixed, and so is the cost. */
const SAMPLE_SHAPES = [
  { samples: 16, stepSeconds: 120, epochs: 10, rays: 100, stationsPerSatellite: 6 },
  { samples: 10, stepSeconds: 600, epochs: 7, rays: 160, stationsPerSatellite: 4 },
  { samples: 5, stepSeconds: 1800, epochs: 14, rays: 200, stationsPerSatellite: 1 },
];
const MOST_STEPS = 10;

function drawSamples(store: RayStore, stations: readonly number[]): ObservedRay[][] {
  const observed = [...Array(store.grid.count).keys()].filter((epoch) =>
    stations.some((station) => store.count(station, epoch) > 0),
  );
  return SAMPLE_SHAPES.flatMap((shape) => {
    const stride = Math.round(shape.stepSeconds / store.grid.stepSeconds);
    const count = Math.min(
      shape.samples,
      Math.ceil((2 * observed.length) / (stride * shape.epochs)),
    );
    return Array.from({ length: count }, (_, sample) => {
      const centre = observed[Math.floor(((sample + 0.5) * observed.length) / count)];
      const epochs = [...Array(shape.epochs).keys()].map(
        (step) => centre + stride * (step - (shape.epochs >> 1)),
      );
      const sky = store.gather(stations, [centre]);
      const focus = sky[(sample * 7) % sky.length].along;
      const links = [
        ...groupBy(store.gather(stations, epochs), (ray) => ray.satellite).values(),
      ].map((rays, index) => {
        const seen = [...groupBy(rays, (ray) => ray.station).values()];
        return seen
          .filter((_, i) => (i + index + sample) % seen.length < shape.stationsPerSatellite)
          .flat();
      });
      // A wide sample needs the whole sky; the others need satellites that are close together.
      if (shape.stationsPerSatellite > 1) {
        links.sort((a, b) => chordKm(a[0].along, focus) - chordKm(b[0].along, focus));
      } else links.sort((a, b) => b.length - a.length);
      return links.flat().slice(0, shape.rays);
    });
  });
}

/** From the phase of these stations alone. */
export function estimateHyperparameters(
  store: RayStore,
  stations: readonly number[],
): Hyperparameters {
  return mostProbable(REGIONAL_PRIOR, drawSamples(store, stations), MOST_STEPS);
}
