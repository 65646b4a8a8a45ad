import { formatGpsTime, parseGpsTime, SECONDS_PER_HOUR } from "@ionoscope/gnss";
import { graphql, type ResultOf } from "../graphql/graphql";

export const DayQuery = graphql(`
  query DataDay($network: ID!, $date: GpsDate!, $from: GpsTime!, $to: GpsTime!) {
    network(id: $network) {
      day(date: $date) { date firstTime lastTime systems kinds hasGim sampleCount }
      stations {
        code name latitude longitude
        quality(from: $from, to: $to) {
          system codes completeness observedSamples keptSamples dropped { reason count }
          arcs slipsFound slipsRepaired levellingScatter
        }
      }
    }
  }
`);

type DayNetwork = NonNullable<ResultOf<typeof DayQuery>["network"]>;
export type Day = NonNullable<DayNetwork["day"]>;
export type DayStation = DayNetwork["stations"][number];

/** The whole hours that the day's samples span; failing any, the first sample's time. */
export function hoursOf({ firstTime, lastTime }: Day): string[] {
  const first = Math.ceil(parseGpsTime(firstTime) / SECONDS_PER_HOUR);
  const length = Math.floor(parseGpsTime(lastTime) / SECONDS_PER_HOUR) - first + 1;
  if (length < 1) return [firstTime];
  return Array.from({ length }, (_, hour) => formatGpsTime((first + hour) * SECONDS_PER_HOUR));
}

export function middleHourOf(day: Day): string {
  const hours = hoursOf(day);
  return hours[Math.floor(hours.length / 2)];
}
