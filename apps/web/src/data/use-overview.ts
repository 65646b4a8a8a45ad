import { useEffect } from "react";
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

type Overview = ResultOf<typeof OverviewQuery>;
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
