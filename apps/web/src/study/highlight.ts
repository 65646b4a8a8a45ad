import { createStore } from "../shell/store";

/** The satellite that is pointed at: in the sky plot, on its switch or in a chart. */
export const highlightedSatellite = createStore<string | null>(() => null);
