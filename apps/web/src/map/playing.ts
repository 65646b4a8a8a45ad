import { createStore } from "../shell/store";

/** Not in the URL, because a link should open on a still moment. */
export const playing = createStore(() => false);
