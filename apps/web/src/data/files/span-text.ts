import { formatGpsDate, parseGpsTime } from "@ionoscope/gnss";

/** A day's product often has one more epoch at the next midnight, which is no second day. */
const OVERHANG_SECONDS = 36;

/** `2021-01-01 00:00–24:00`; of a span over several days, the first and the last. */
export function spanText(contents: { start: string | null; end: string | null }[]): string {
  const times = contents.flatMap(({ start, end }) => (start && end ? [start, end] : [])).sort();
  const [first, last] = [times.at(0), times.at(-1)];
  if (!first || !last) return "";
  const date = first.slice(0, 10);
  const lastDate = formatGpsDate(parseGpsTime(last) - OVERHANG_SECONDS);
  if (lastDate > date) return `${date} – ${lastDate}`;
  return `${date} ${first.slice(11, 16)}–${last.startsWith(date) ? last.slice(11, 16) : "24:00"}`;
}
