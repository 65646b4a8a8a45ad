import { useEffect, useEffectEvent, useRef } from "react";
import type { Loaded } from "./use-loaded";

/** Reloads once `state` has changed. A load that is under way may finish first, however slow. */
export function useReloadOn(
  state: unknown,
  loaded: Pick<Loaded<unknown>, "loading" | "reload">,
): void {
  const signature = JSON.stringify(state);
  const seen = useRef(signature);
  const reload = useEffectEvent(loaded.reload);
  useEffect(() => {
    if (loaded.loading || seen.current === signature) return;
    seen.current = signature;
    reload();
  }, [signature, loaded.loading]);
}
