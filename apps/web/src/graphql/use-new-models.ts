import { useEffect, useEffectEvent } from "react";
import { serverPath } from "../shell/base-path";
import { authorizationHeader } from "./token";

/** A proxy may not pass WebSockets; then the page asks again at this interval. */
const POLL_INTERVAL_MS = 60_000;
/** An ingest announces models in bursts. */
const SETTLE_MS = 1000;

const listeners = new Set<() => void>();
let listening = false;
let connected = false;
let settling = false;

function announce(): void {
  if (settling) return;
  settling = true;
  setTimeout(() => {
    settling = false;
    for (const listener of [...listeners]) listener();
  }, SETTLE_MS);
}

function disconnected(): void {
  connected = false;
}

/** One socket for the page's life. */
async function listen(): Promise<void> {
  listening = true;
  setInterval(() => connected || announce(), POLL_INTERVAL_MS);
  const { createClient } = await import("graphql-ws/client");
  createClient({
    url: location.origin.replace(/^http/, "ws") + serverPath("/graphql"),
    connectionParams: authorizationHeader,
    retryAttempts: Number.POSITIVE_INFINITY,
    shouldRetry: () => true,
    retryWait: (retries) =>
      new Promise((done) => setTimeout(done, Math.min(2000 * 2 ** retries, 300_000))),
    on: {
      connected: () => {
        connected = true;
        // Models may have come between the page's queries and this connection.
        announce();
      },
      closed: disconnected,
    },
  }).subscribe(
    { query: "subscription NewModels { newModels { date } }" },
    { next: announce, error: disconnected, complete: disconnected },
  );
}

/** Calls `onChange` when any network may have new models. */
export function useNewModels(onChange: () => void): void {
  const notify = useEffectEvent(onChange);
  useEffect(() => {
    const listener = (): void => notify();
    listeners.add(listener);
    if (!listening) listen().catch(disconnected);
    return () => {
      listeners.delete(listener);
    };
  }, []);
}
