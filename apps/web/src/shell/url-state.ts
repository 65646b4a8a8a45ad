import { useSyncExternalStore } from "react";
import { createStore } from "./store";

/** Browsers throttle or refuse more frequent history changes, and playing makes one per frame. */
const WRITE_INTERVAL_MS = 350;

/** The page's query string: the one place that holds what is being viewed. */
export const urlParameters = createStore(() => new URLSearchParams(location.search));

/** `?a=b`, or nothing. Colons, commas and slashes are legal in a query and stay readable. */
export function queryStringOf(parameters: URLSearchParams): string {
  const text = parameters.toString().replace(/%3A|%2C|%2F/g, decodeURIComponent);
  return text && `?${text}`;
}

let writePending = false;

/** Null removes a parameter. Components see the change at once, the address bar shortly after. */
export function setUrlParameters(changes: Record<string, string | null>): void {
  const next = new URLSearchParams(urlParameters.get());
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) next.delete(name);
    else next.set(name, value);
  }
  if (next.toString() === urlParameters.get().toString()) return;
  urlParameters.set(next);
  if (writePending) return;
  writePending = true;
  setTimeout(() => {
    writePending = false;
    history.replaceState(history.state, "", location.pathname + queryStringOf(urlParameters.get()));
  }, WRITE_INTERVAL_MS);
}

export function useUrlParameter(name: string): string | null {
  return useSyncExternalStore(urlParameters.subscribe, () => urlParameters.get().get(name));
}

/** The text if it is one of the choices: a URL can hold anything. */
export function oneOf<Choice extends string>(
  text: string | null,
  choices: readonly Choice[],
): Choice | undefined {
  return choices.find((choice) => choice === text);
}
