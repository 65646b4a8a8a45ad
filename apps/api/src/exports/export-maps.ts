import { type GpsSeconds, type GridAxis, wrapLongitudeDeg } from "@ionoscope/gnss";
import type { Points } from "@ionoscope/ionosphere";
import { instant, overlaps } from "../graphql/time-range";
import { evaluateQuantity } from "../tasks/evaluate-quantity";
import { inputsAt } from "../tasks/inputs-at";
import type { ModelSource } from "../tasks/model-fields";
import type { ExportGrid } from "./export-grid";
import type { ExportPlan } from "./plan-export";

/** One time of the surface, by latitude and then longitude. NaN where there is no model. */
export interface ExportMap {
  nodes: Points;
  vtecTecu: Float64Array;
  sigmaTecu: Float64Array;
  support(): Promise<Float64Array>;
}

export function mapsOf({ maps }: ExportPlan): NonNullable<ExportPlan["maps"]> {
  if (!maps) throw new Error("The export was not planned as a grid.");
  return maps;
}

/** Rounded, so that a node reads 52.3 and not 52.300000000000004. */
const nodeDeg = ({ firstDeg, stepDeg }: GridAxis, index: number): number =>
  Math.round((firstDeg + index * stepDeg) * 1e9) / 1e9;

function nodesOf({ latitudes, longitudes }: ExportGrid, timeGps: GpsSeconds): Points {
  const times = new Float64Array(latitudes.count * longitudes.count).fill(timeGps);
  return {
    timeGps: times,
    latitudeDeg: times.map((_, node) => nodeDeg(latitudes, Math.floor(node / longitudes.count))),
    longitudeDeg: times.map((_, node) =>
      wrapLongitudeDeg(nodeDeg(longitudes, node % longitudes.count)),
    ),
  };
}

/** A model also gives the map at its own end, such as 24:00, unless another starts there. */
function modelsAt(models: ModelSource[], timeGps: GpsSeconds): ModelSource[] {
  if (models.some(({ window }) => overlaps(window, instant(timeGps)))) return models;
  const ending = models.filter(({ window }) => window.endGps === timeGps);
  return ending.map((model) => ({ ...model, window: instant(timeGps) }));
}

export async function* exportMaps(plan: ExportPlan): AsyncIterable<ExportMap> {
  const maps = mapsOf(plan);
  for (const timeGps of maps.timesGps) {
    const nodes = nodesOf(maps, timeGps);
    const models = modelsAt(plan.fieldModels, timeGps);
    const support = inputsAt({ quantity: "support", tracks: plan.supportTracks }, [timeGps]);
    yield {
      nodes,
      vtecTecu: await evaluateQuantity({ quantity: "vtec", models }, nodes),
      sigmaTecu: await evaluateQuantity({ quantity: "sigma", models }, nodes),
      support: () => evaluateQuantity(support, nodes),
    };
  }
}
