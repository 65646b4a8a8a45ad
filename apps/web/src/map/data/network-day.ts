import { formatGpsDate, type GpsSeconds, parseGpsTime } from "@ionoscope/gnss";
import { graphql, type ResultOf } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { wholeDay } from "../../time/window-text";
import type { Place } from "../view";

const DayQuery = graphql(`
  query MapDay($network: ID!, $date: GpsDate!, $from: GpsTime!, $to: GpsTime!) {
    network(id: $network) {
      centre { latitude longitude }
      coverage { west south east north }
      activity(from: $from, to: $to) { start end level roti gradient }
      day(date: $date) {
        firstTime lastTime kinds systems hasGim revision
        stations { code name latitude longitude height }
      }
    }
  }
`);

type Answer = NonNullable<ResultOf<typeof DayQuery>["network"]>;
type Day = NonNullable<Answer["day"]>;
export type Bounds = NonNullable<Answer["coverage"]>;
export type Station = Day["stations"][number];
export type Activity = Answer["activity"][number] & { startGps: GpsSeconds; endGps: GpsSeconds };

export interface NetworkDay extends Omit<Day, "firstTime" | "lastTime"> {
  network: string;
  date: string;
  startGps: GpsSeconds;
  firstGps: GpsSeconds;
  lastGps: GpsSeconds;
  centre: Place;
  coverage: Bounds;
  activity: Activity[];
}

/** Null for a day without data. */
export async function loadNetworkDay(
  network: string,
  startGps: GpsSeconds,
  signal: AbortSignal,
): Promise<NetworkDay | null> {
  const date = formatGpsDate(startGps);
  const answer = (await request(DayQuery, { network, date, ...wholeDay(date) }, signal)).network;
  if (!answer?.day || !answer.centre || !answer.coverage) return null;
  const { firstTime, lastTime, ...day } = answer.day;
  return {
    ...day,
    network,
    date,
    startGps,
    firstGps: parseGpsTime(firstTime),
    lastGps: parseGpsTime(lastTime),
    centre: answer.centre,
    coverage: answer.coverage,
    activity: answer.activity.map((hour) => ({
      ...hour,
      startGps: parseGpsTime(hour.start),
      endGps: parseGpsTime(hour.end),
    })),
  };
}

export const activityAt = (day: NetworkDay, timeGps: GpsSeconds): Activity | undefined =>
  day.activity.find(({ startGps, endGps }) => startGps <= timeGps && timeGps < endGps);

/** A query's variables for one time, `last`, and if `series` is set for evenly spaced times before it. */
export interface Times {
  series: boolean;
  from?: string;
  to?: string;
  stepSeconds?: number;
  last: string;
}

export const meridianOf = ({ coverage }: NetworkDay): number => (coverage.west + coverage.east) / 2;
