import { parseGpsTime } from "@ionoscope/gnss";
import { graphql, type ModelKind } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { type Loaded, useLoaded } from "../../graphql/use-loaded";
import type { Fit, Study } from "../use-study";

const CurvesQuery = graphql(`
  query StudyCurves($model: ID!, $filter: SampleFilter!, $stepSeconds: Int!) {
    model(id: $model) {
      trackColumns(filter: $filter, stepSeconds: $stepSeconds) {
        start
        arcs { satellite firstRow count }
        seconds vtec modelVtec gimVtec residual
      }
    }
  }
`);

const LINES = ["modelVtec", "gimVtec", "residual"] as const;
const COLUMNS = ["vtec", ...LINES] as const;
/** About a point for every other pixel of a panel. */
const POINTS = 120;
const LEAST_STEP_SECONDS = 30;

/** One model along one satellite's track, parallel to the common times. */
type Curve = Record<(typeof COLUMNS)[number], (number | null)[]>;

interface StationCurves {
  station: string;
  timesGps: number[];
  /** By model, then by satellite. */
  models: Map<ModelKind, Map<string, Curve>>;
}

/** Draws a line on between two samples of one arc, where a station samples slower than the slots. */
function bridge(values: (number | null)[], fromSlot: number, toSlot: number): void {
  const [from, to] = [values[fromSlot], values[toSlot]];
  if (from == null || to == null) return;
  for (let slot = fromSlot + 1; slot < toSlot; slot++) {
    values[slot] = from + ((to - from) * (slot - fromSlot)) / (toSlot - fromSlot);
  }
}

/** Each of these fits along the tracks that it used at one station. A null list waits. */
export function useCurves(
  study: Study,
  fits: Fit[] | null,
  station: string,
  satellites: string[],
): Loaded<StationCurves> {
  const key = fits && JSON.stringify([fits.map(({ id }) => id), station, satellites]);
  return useLoaded(key, async (signal) => {
    const [startGps, endGps] = [study.start, study.end].map(parseGpsTime);
    const stepSeconds =
      LEAST_STEP_SECONDS * Math.ceil((endGps - startGps) / POINTS / LEAST_STEP_SECONDS);
    const length = Math.ceil((endGps - startGps) / stepSeconds) + 1;
    const gaps = (): null[] => new Array(length).fill(null);

    async function curvesOf({ id, kind }: Fit): Promise<[ModelKind, Map<string, Curve>]> {
      const filter = { stations: [station], satellites };
      const { model } = await request(CurvesQuery, { model: id, filter, stepSeconds }, signal);
      const curves = new Map<string, Curve>();
      if (!model) return [kind, curves];
      const { arcs, seconds, start, ...values } = model.trackColumns;
      const offsetSeconds = parseGpsTime(start) - startGps;
      arcs.satellite.forEach((satellite, arc) => {
        const curve = curves.get(satellite) ?? {
          vtec: gaps(),
          modelVtec: gaps(),
          gimVtec: gaps(),
          residual: gaps(),
        };
        curves.set(satellite, curve);
        let lastSlot = Number.POSITIVE_INFINITY;
        for (let row = arcs.firstRow[arc]; row < arcs.firstRow[arc] + arcs.count[arc]; row++) {
          const slot = Math.floor((offsetSeconds + (seconds[row] ?? 0) + 1) / stepSeconds);
          for (const column of COLUMNS) curve[column][slot] = values[column][row];
          for (const column of LINES) bridge(curve[column], lastSlot, slot);
          lastSlot = slot;
        }
      });
      return [kind, curves];
    }

    return {
      station,
      timesGps: Array.from({ length }, (_, slot) => startGps + slot * stepSeconds),
      models: new Map(await Promise.all((satellites.length > 0 && fits ? fits : []).map(curvesOf))),
    };
  });
}

export interface PlotsProps {
  curves: StationCurves;
  simulated: boolean;
  busy: boolean;
}
