import {
  formatGpsDate,
  formatGpsTime,
  SECONDS_PER_DAY,
  startOfDay,
  type TimeWindow,
} from "@ionoscope/gnss";

const LIST = new Intl.ListFormat("en-GB");

/** A figure in TECU or ns, to the digits that mean something. */
export function figure(value: number, decimals?: number): string {
  if (Number.isNaN(value)) return "–";
  const size = Math.abs(value);
  const text = size.toFixed(decimals ?? (size < 10 ? 2 : size < 100 ? 1 : 0));
  return value < 0 && Number(text) > 0 ? `−${text}` : text;
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en-GB");

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${whole(count)} ${count === 1 ? one : many}`;

/** `A, B and C`; a long list ends in `and 7 more`. */
export function listed(items: readonly string[], most = 6): string {
  if (items.length <= most) return LIST.format(items);
  return LIST.format([...items.slice(0, most - 1), `${items.length - most + 1} more`]);
}

const isWithinOneDay = ({ startGps, endGps }: TimeWindow): boolean =>
  endGps <= startOfDay(startGps) + SECONDS_PER_DAY;

const clock = (timeGps: number): string => formatGpsTime(timeGps).slice(11, 16);

/** The month and day, with a space, where `span` has several days. */
export const dayPrefix = (timeGps: number, span: TimeWindow): string =>
  isWithinOneDay(span) ? "" : `${formatGpsDate(timeGps).slice(5)} `;

/** `16:00–20:00`, after the month and day where `span` has several days. */
export function windowLabel({ startGps, endGps }: TimeWindow, span: TimeWindow): string {
  const day = dayPrefix(startGps, span);
  return `${day}${clock(startGps)}–${clock(endGps).replace("00:00", "24:00")}`;
}

export function spanLabel(span: TimeWindow): string {
  const { startGps, endGps } = span;
  return isWithinOneDay(span)
    ? `${formatGpsDate(startGps)}, ${windowLabel(span, span)}`
    : `${formatGpsDate(startGps)} ${clock(startGps)} to ${formatGpsDate(endGps)} ${clock(endGps)}`;
}

const OTHER_MODELS: Record<string, string> = { gim: "global map", klobuchar: "Klobuchar" };

export const modelLabel = (model: string): string => OTHER_MODELS[model] ?? model;
