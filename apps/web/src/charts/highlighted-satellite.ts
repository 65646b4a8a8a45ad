import { createStore } from "../shell/store";

/** The satellite under the pointer: on the map, in a sky plot, in a chart or on its switch. */
export const highlightedSatellite = createStore<string | null>(() => null);
