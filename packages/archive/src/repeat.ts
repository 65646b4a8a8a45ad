import { setTimeout as sleep } from "node:timers/promises";
import type { BackgroundWork } from "./archive";

/** Runs `step` now and again until stopped. Both functions give the pause before the next, in ms. */
export function repeat(
  step: (signal: AbortSignal) => Promise<number>,
  onError: (error: unknown) => number,
): BackgroundWork {
  const controller = new AbortController();
  const { signal } = controller;
  const loop = (async (): Promise<void> => {
    while (!signal.aborted) {
      const pauseMs = await step(signal).catch((error) => (signal.aborted ? 0 : onError(error)));
      await sleep(pauseMs, undefined, { signal }).catch(() => {});
    }
  })();
  return {
    stop(): Promise<void> {
      controller.abort();
      return loop;
    },
  };
}
