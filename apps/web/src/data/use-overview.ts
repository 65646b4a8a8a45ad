import { useEffect, useEffectEvent, useRef } from "react";
import { graphql, type ResultOf } from "../graphql/graphql";
import type { Loaded } from "../graphql/use-loaded";
import { useQuery } from "../graphql/use-query";

const OverviewQuery = graphql(`
  query DataOverview {
    canWrite
    networks {
      id name simulated days latestTime
      stations { code }
      jobCounts { queued running done failed }
      files(first: 1) { totalCount }
    }
  }
`);

export type Overview = ResultOf<typeof OverviewQuery>;
export type NetworkOverview = Overview["networks"][number];

/** Jobs and files are announced by no subscription, so the page asks. */
const BUSY_INTERVAL_MS = 1500;
const IDLE_INTERVAL_MS = 15_000;

export const jobsLeft = ({ jobCounts }: NetworkOverview): number =>
  jobCounts.queued + jobCounts.running;

/** Every network in brief, kept up to date while the page is in view. */
export function useOverview(): Loaded<Overview> {
  const overview = useQuery(OverviewQuery, {});
  const { stale, loading, reload } = overview;
  const isBusy = stale?.networks.some((network) => jobsLeft(network) > 0) ?? false;
  useEffect(() => {
    if (loading) return;
    const timer = setInterval(
      () => document.hidden || reload(),
      isBusy ? BUSY_INTERVAL_MS : IDLE_INTERVAL_MS,
    );
    return () => clearInterval(timer);
  }, [loading, isBusy, reload]);
  return overview;
}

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
