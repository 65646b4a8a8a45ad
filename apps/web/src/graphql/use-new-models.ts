import { useEffect, useEffectEvent } from "react";
import { serverPath } from "../shell/base-path";
import { authorizationHeader } from "./token";

/** A proxy may not pass WebSockets; then the page asks again at this interval. */
const POLL_INTERVAL_MS = 60_000;
/** An ingest announces models in bursts. */
const SETTLE_MS = 500;

/** Calls `onChange` when any network may have new models. */
export function useNewModels(onChange: () => void): void {
  const notify = useEffectEvent(onChange);
  useEffect(() => {
    let connected = false;
    let settling: ReturnType<typeof setTimeout> | undefined;
    const changed = (): void => {
      settling ??= setTimeout(() => {
        settling = undefined;
        notify();
      }, SETTLE_MS);
    };
    const poll = setInterval(() => connected || document.hidden || changed(), POLL_INTERVAL_MS);
    const client = import("graphql-ws/client").then(({ createClient }) => {
      const created = createClient({
        url: location.origin.replace(/^http/, "ws") + serverPath("/graphql"),
        connectionParams: authorizationHeader,
        retryAttempts: Number.POSITIVE_INFINITY,
        shouldRetry: () => true,
        retryWait: (retries) =>
          new Promise((done) => setTimeout(done, Math.min(2000 * 2 ** retries, 300_000))),
        on: {
          connected: (_socket, _payload, wasRetry) => {
            connected = true;
            if (wasRetry) changed();
          },
          closed: () => {
            connected = false;
          },
        },
      });
      const stopped = (): void => {
        connected = false;
      };
      created.subscribe(
        { query: "subscription NewModels { newModels { end } }" },
        { next: changed, error: stopped, complete: stopped },
      );
      return created;
    });
    return () => {
      clearInterval(poll);
      clearTimeout(settling);
      client.then((created) => created.dispose()).catch(() => {});
    };
  }, []);
}
