import type { GpsSeconds, LatLon } from "@ionoscope/gnss";
import type { RequestContext } from "../graphql/request-context";
import { spanOfTimes } from "../graphql/time-range";
import type { QuantityInputs } from "../tasks/evaluate-quantity";
import { fieldSourcesOf, type SourceView } from "./source-view";
import { supportingTracks } from "./supporting-tracks";

/** A quantity over one place, at the times that the function was made for. */
export type PlaceValues = (
  quantity: "vtec" | "sigma" | "gimVtec" | "support",
) => Promise<Float64Array>;

/** Nothing is computed until a quantity is asked for. */
export function placeValues(
  context: RequestContext,
  source: SourceView,
  place: LatLon,
  timesGps: GpsSeconds[],
): PlaceValues {
  const { catalogue, limits } = context;
  const window = spanOfTimes(timesGps);
  return async (quantity) => {
    const inputs: QuantityInputs = { quantity };
    if (quantity === "gimVtec") {
      inputs.gim = await catalogue.products(source.networkId, window, ["ionex"]);
    } else if (quantity === "support") {
      inputs.tracks = await supportingTracks(catalogue, limits, source, window);
    } else {
      inputs.models = await fieldSourcesOf(catalogue, source, window);
    }
    return context.compute("evaluateSeries", { ...inputs, place, timesGps });
  };
}
