import { formatGpsTime, parseGpsTime, SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";

/** A window as the `from` and `to` of a query or a URL. */
type WindowText = {
  from: string;
  to: string;
};

export const windowText = ({ startGps, endGps }: TimeWindow): WindowText => ({
  from: formatGpsTime(startGps),
  to: formatGpsTime(endGps),
});

/** Takes a GPS date: `2021-01-01`. */
export function wholeDay(date: string): WindowText {
  const startGps = parseGpsTime(date);
  return windowText({ startGps, endGps: startGps + SECONDS_PER_DAY });
}
