import type { Archive, FileRecord } from "@ionoscope/archive";
import { type GpsSeconds, SECONDS_PER_DAY } from "@ionoscope/gnss";

/** The part of a network that an ingest reports on. */
export interface IngestScope {
  hasDay(dayGps: GpsSeconds): boolean;
  /** Default: all. */
  stations?: string[];
}

const MOST_MOVED_DAYS = 1000;

/** That of the observations; without any, of the products; or else what a station list moved. */
export async function ingestScope(
  archive: Archive,
  networkId: string,
  files: readonly FileRecord[],
): Promise<IngestScope> {
  const contents = files.flatMap((file) => file.contents);
  const observed = contents.filter(({ kind }) => kind === "observation");
  const spans = (observed.length > 0 ? observed : contents).flatMap(({ span }) => span ?? []);
  const list = files.find((file) => file.contents.some(({ kind }) => kind === "stations"));
  if (list && spans.length === 0) {
    const filter = { networkId, kinds: ["station"] } as const;
    const { items } = await archive.listJobs(filter, { first: MOST_MOVED_DAYS });
    const jobs = items.filter(({ queuedAt }) => queuedAt >= list.addedAt);
    return {
      hasDay: (dayGps) => jobs.some((job) => job.dayGps === dayGps),
      stations: jobs.flatMap((job) => job.stationCode ?? []),
    };
  }
  return {
    hasDay: (dayGps) =>
      spans.some((span) => span.startGps < dayGps + SECONDS_PER_DAY && span.endGps > dayGps),
    stations: observed.length > 0 ? observed.flatMap((part) => part.stationCode ?? []) : undefined,
  };
}
