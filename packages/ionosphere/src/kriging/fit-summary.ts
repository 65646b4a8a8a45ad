import type { TimeWindow } from "@ionoscope/gnss";
import { difference, momentsOf } from "../comparison/differences";
import type { FittedModel, ModelWarning } from "../models/fitted-model";
import { selectSamples } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";
import { calibratedTec } from "./calibrated-tec";
import { krigingField } from "./kriging-field";
import type { KrigingModel } from "./kriging-model";

/** The figures come from a sample: so many moments, evenly spread, each at one of the stations. */
const MOMENTS = 24;
const MOMENT_SECONDS = 300;
const RESIDUAL_ARCS_PER_MOMENT = 5;
const UNCERTAIN_LEVEL_TECU = 3;

type Summary = Pick<
  FittedModel,
  "satellites" | "observations" | "m0Tecu" | "meanVtecTecu" | "warnings"
>;

export function fitSummary(
  model: Pick<KrigingModel, "grid" | "rays" | "regions" | "biases">,
  tracks: readonly StationTracks[],
  window: TimeWindow,
): Summary {
  const field = krigingField(model);
  const momentOf = (timeGps: number): number =>
    MOMENT_SECONDS * Math.round(timeGps / MOMENT_SECONDS);
  const observers = new Map<number, StationTracks[]>();
  const satellites = new Set<string>();
  let observations = 0;
  for (const station of tracks) {
    const { arcs, samples } = selectSamples(station, { window });
    observations += samples.timeGps.length;
    for (const { satellite } of arcs) satellites.add(satellite);
    for (const moment of new Set(samples.timeGps.map(momentOf))) {
      const known = observers.get(moment);
      if (known) known.push(station);
      else observers.set(moment, [station]);
    }
  }
  const moments = [...observers].sort(([a], [b]) => a - b);
  const count = Math.min(MOMENTS, moments.length);

  const vtecTecu: Float64Array[] = [];
  const residualsTecu: Float64Array[] = [];
  for (let i = 0; i < count; i++) {
    const [momentGps, stations] = moments[Math.floor(((i + 0.5) * moments.length) / count)];
    const moment = {
      startGps: Math.max(window.startGps, momentGps - MOMENT_SECONDS / 2),
      endGps: Math.min(window.endGps, momentGps + MOMENT_SECONDS / 2),
    };
    const sky = selectSamples(stations[i % stations.length], { window: moment });
    vtecTecu.push(
      field.verticalTecu({ ...sky.samples, timeGps: sky.samples.timeGps.map(() => momentGps) }),
    );
    const every = Math.ceil(sky.arcs.length / RESIDUAL_ARCS_PER_MOMENT);
    const checked = sky.arcs
      .filter((_, arc) => (arc + i) % every === 0)
      .map((arc) => arc.satellite);
    const few = selectSamples(sky, { satellites: checked });
    residualsTecu.push(
      difference(calibratedTec(model, few).slantTecu, field.slantTecu(few.station, few.samples)),
    );
  }
  return {
    satellites: [...satellites].sort(),
    observations,
    m0Tecu: momentsOf(residualsTecu).rms,
    meanVtecTecu: momentsOf(vtecTecu).mean,
    warnings: [
      ...negativeVtec(vtecTecu.flatMap((column) => [...column])),
      ...uncertainLevels(model),
    ],
  };
}

function negativeVtec(vtecTecu: readonly number[]): ModelWarning[] {
  const negative = vtecTecu.filter((tecu) => tecu < 0).sort((a, b) => a - b);
  if (negative.length === 0) return [];
  const percent = Math.ceil((100 * negative.length) / vtecTecu.length);
  const message =
    `VTEC is negative at about ${percent} % of the pierce points, down to ${negative[0].toFixed(1)} TECU. ` +
    "The level is too low by at least that much there; the values are not clipped.";
  return [{ code: "NEGATIVE_VTEC", message }];
}

function uncertainLevels({ regions }: Pick<KrigingModel, "regions">): ModelWarning[] {
  return regions
    .filter(({ levelSigmaTecu }) => levelSigmaTecu > UNCERTAIN_LEVEL_TECU)
    .map(({ stations, levelSigmaTecu }) => ({
      code: "UNCERTAIN_LEVEL",
      message:
        `Around ${stations[0]}, the level of VTEC is uncertain by ${levelSigmaTecu.toFixed(1)} TECU, and the ` +
        "receiver biases with it. More hours or more satellites would narrow it.",
    }));
}
