import { type CodeBias, findCodeBias, type TimeWindow } from "@ionoscope/gnss";
import type { ModelWarning, RefusedFit } from "../models/fitted-model";
import type { StationTracks } from "../tracks/station-tracks";
import { calibrate } from "./calibrate";
import { type KrigingModel, krigingReach } from "./kriging-model";
import { type LevelledArc, levelledArcsOf } from "./levelled-arc";
import { RayStore } from "./ray-store";
import { epochGridOver, stationRaysOf } from "./station-rays";

/** Only the change of elevation along arcs tells the ionosphere from the biases. */
const SHORTEST_SPAN_SECONDS = 20 * 60;

export interface KrigingOptions {
  /** Published biases. Those of satellites are used, and set the datum. */
  biases?: readonly CodeBias[];
}

export type KrigingSolution = Pick<
  KrigingModel,
  "grid" | "rays" | "regions" | "biases" | "biasDatum" | "warnings"
>;

/** All that a field needs: a fit without its statistics. */
export function solveKriging(
  tracks: readonly StationTracks[],
  window: TimeWindow,
  { biases = [] }: KrigingOptions,
): KrigingSolution | RefusedFit {
  const sorted = tracks.toSorted((a, b) => (a.station.code < b.station.code ? -1 : 1));
  const refuse = (refusal: string): RefusedFit => ({
    kind: "kriging",
    window,
    stations: sorted.map(({ station }) => station.code),
    refusal,
  });
  const observing = sorted.filter(({ samples }) =>
    samples.timeGps.some((timeGps) => timeGps >= window.startGps && timeGps < window.endGps),
  );
  if (observing.length === 0) return refuse("There are no samples in this window.");

  const grid = epochGridOver(observing, krigingReach(window));
  const usable = observing
    .map((station) => ({ station, rays: stationRaysOf(station, grid) }))
    .filter(
      ({ rays }) => (new Set(rays.epochRows).size - 1) * grid.stepSeconds >= SHORTEST_SPAN_SECONDS,
    );
  if (usable.length === 0) {
    return refuse(
      `Kriging needs a station with ${SHORTEST_SPAN_SECONDS / 60} minutes of samples, at most 15 minutes apart.`,
    );
  }

  const middleGps = grid.startGps + (grid.count * grid.stepSeconds) / 2;
  const found = new Map<string, LevelledArc["published"]>();
  const publishedFor = (satellite: string, codes: string): LevelledArc["published"] => {
    const key = `${satellite} ${codes}`;
    if (!found.has(key)) {
      const [firstCode, secondCode] = codes.split("-");
      const query = { system: satellite[0], satellite, firstCode, secondCode, timeGps: middleGps };
      found.set(key, findCodeBias(biases, query));
    }
    return found.get(key);
  };
  const rays = usable.map((entry) => entry.rays);
  const { regions, signals } = calibrate(
    new RayStore(grid, rays),
    usable.map(({ station }, index) => levelledArcsOf(station, index, publishedFor)),
  );
  return {
    grid,
    rays,
    regions,
    biases: signals.flatMap((signal) => signal.biases),
    biasDatum: signals.map((signal) => signal.datum),
    warnings: [
      ...tooBrief(
        observing.filter((station) => !usable.some((entry) => entry.station === station)),
      ),
      ...contradictedProduct(signals.flatMap((signal) => signal.contradicted)),
    ],
  };
}

function tooBrief(tracks: readonly StationTracks[]): ModelWarning[] {
  if (tracks.length === 0) return [];
  const codes = tracks.map(({ station }) => station.code).join(", ");
  const message = `Not used, for having under ${SHORTEST_SPAN_SECONDS / 60} minutes of samples: ${codes}.`;
  return [{ code: "STATION_NOT_USED", message }];
}

function contradictedProduct(satellites: readonly string[]): ModelWarning[] {
  if (satellites.length === 0) return [];
  const message =
    `The observations contradict the published bias of ${[...new Set(satellites)].join(", ")}, which was ` +
    "estimated instead. Check that the bias product is of this date.";
  return [{ code: "BIAS_PRODUCT_CONTRADICTED", message }];
}
