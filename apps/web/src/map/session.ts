import { createStore } from "../shell/store";

// The little state that is not in the URL, because a link should not carry it.

/** The satellite under the pointer, on the map, in a chart or in the sky plot. */
export const highlightedSatellite = createStore<string | null>(() => null);

export const playing = createStore(() => false);
