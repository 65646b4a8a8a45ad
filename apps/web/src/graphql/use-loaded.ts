import { useCallback, useEffect, useEffectEvent, useState } from "react";

export interface Loaded<Data> {
  /** For the present key. It stays while being reloaded. */
  data?: Data;
  /** The last data that arrived, whatever its key: to show, dimmed, until the new is there. */
  stale?: Data;
  error?: Error;
  loading: boolean;
  reload(): void;
}

interface Outcome<Data> {
  attempt?: string;
  dataKey?: string;
  data?: Data;
  error?: Error;
}

/** Calls `load` for each new key, and drops an answer that comes too late. A null key waits. */
export function useLoaded<Data>(
  key: string | null,
  load: (signal: AbortSignal) => Promise<Data>,
): Loaded<Data> {
  const [reloads, setReloads] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<Data>>({});
  const attempt = key === null ? null : `${reloads} ${key}`;
  const start = useEffectEvent(load);

  useEffect(() => {
    if (key === null || attempt === null) return;
    const controller = new AbortController();
    const { signal } = controller;
    start(signal).then(
      (data) => signal.aborted || setOutcome({ attempt, dataKey: key, data }),
      (error: Error) => signal.aborted || setOutcome((last) => ({ ...last, attempt, error })),
    );
    return () => controller.abort();
  }, [key, attempt]);

  return {
    data: outcome.dataKey === key ? outcome.data : undefined,
    stale: outcome.data,
    error: outcome.attempt === attempt ? outcome.error : undefined,
    loading: attempt !== null && outcome.attempt !== attempt,
    reload: useCallback(() => setReloads((count) => count + 1), []),
  };
}
