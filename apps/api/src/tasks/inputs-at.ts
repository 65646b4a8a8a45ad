import type { GpsSeconds } from "@ionoscope/gnss";
import { KRIGING_SEAM_SECONDS, SUPPORT_REACH_SECONDS } from "@ionoscope/ionosphere";
import { overlaps, spanOfTimes, widen } from "../graphql/time-range";
import type { QuantityInputs } from "./evaluate-quantity";

/** Without the models and tracks that cannot bear on the ascending `timesGps`. */
export function inputsAt(inputs: QuantityInputs, timesGps: readonly GpsSeconds[]): QuantityInputs {
  const { quantity, models, minus, gim, tracks } = inputs;
  const window = spanOfTimes(timesGps);
  const modelReach = widen(window, KRIGING_SEAM_SECONDS);
  const trackReach = widen(window, SUPPORT_REACH_SECONDS);
  return {
    quantity,
    models: models?.filter((model) => overlaps(model.window, modelReach)),
    minus: minus?.filter((model) => overlaps(model.window, modelReach)),
    gim,
    tracks: tracks?.filter(({ span }) => overlaps(span, trackReach)),
  };
}
