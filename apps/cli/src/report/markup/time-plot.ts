import { formatGpsTime, SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";
import { extent, range, ticks } from "d3-array";
import { type Html, html } from "./html";

/** One unbroken stretch of a line; NaN leaves a gap. */
export interface Segment {
  timeGps: Float64Array;
  valuesTecu: Float64Array;
}

export interface Series {
  /** Names it in the legend and chooses its style. */
  name: string;
  segments: Segment[];
}

export interface TimePlot {
  title: string;
  span: TimeWindow;
  series: Series[];
  /** How many such plots stand in a row. Text keeps its size. */
  perRow: number;
  /** For plots that are to be compared. By default, whatever holds the series. */
  rangeTecu?: [low: number, high: number];
  /** Shades this far to either side of zero. */
  bandTecu?: number;
}

const ROW_WIDTH = 840;
const MARGIN = { left: 34, right: 16, top: 20, bottom: 20 };
const TICK_STEPS_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440].map(
  (minutes) => minutes * 60,
);

export function rangeOf(series: readonly Series[], ...alsoTecu: number[]): [number, number] {
  const ends = series.flatMap(({ segments }) =>
    segments.flatMap((part) => extent(part.valuesTecu)),
  );
  const [low = 0, high = 1] = extent([...ends, ...alsoTecu], (value) => value);
  const padding = Math.max(0.05, 0.04 * (high - low));
  return [low - padding, high + padding];
}

export function timePlot(plot: TimePlot): Html {
  const { title, span, series, bandTecu } = plot;
  const width = Math.round(ROW_WIDTH / plot.perRow);
  const height = Math.round(Math.min(200, width * 0.58));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const [lowTecu, highTecu] = plot.rangeTecu ?? rangeOf(series);
  const x = (timeGps: number): string =>
    along((timeGps - span.startGps) / (span.endGps - span.startGps), MARGIN.left, right);
  const y = (tecu: number): string =>
    along((tecu - lowTecu) / (highTecu - lowTecu), bottom, MARGIN.top);

  const valueTicks = ticks(lowTecu, highTecu, 4).map(
    (tecu) =>
      html`<path class="${tecu === 0 ? "axis" : "grid"}" d="M${MARGIN.left} ${y(tecu)}H${right}"/><text x="${MARGIN.left - 4}" y="${y(tecu)}" dy="3.5" text-anchor="end">${String(tecu).replace("-", "−")}</text>`,
  );
  const timeTicks = tickTimes(span, (right - MARGIN.left) / 42).map(
    (timeGps) =>
      html`<path class="grid" d="M${x(timeGps)} ${MARGIN.top}V${bottom + 3}"/><text x="${x(timeGps)}" y="${bottom + 14}" text-anchor="middle">${tickLabel(timeGps, span)}</text>`,
  );
  const band =
    bandTecu !== undefined &&
    html`<path class="band" d="M${MARGIN.left} ${y(bandTecu)}H${right}V${y(-bandTecu)}H${MARGIN.left}Z"/>`;
  const lines = series.map(({ name, segments }) => {
    const path = segments.map((segment) => pathOf(segment, x, y)).join("");
    return html`<path class="line ${name}" d="${path}"/>`;
  });
  return html`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}"><text class="title" x="${MARGIN.left}" y="13">${title}</text>${band}${valueTicks}${timeTicks}${lines}</svg>\n`;
}

function along(share: number, from: number, to: number): string {
  return (from + share * (to - from)).toFixed(1);
}

function pathOf(
  { timeGps, valuesTecu }: Segment,
  x: (timeGps: number) => string,
  y: (tecu: number) => string,
): string {
  let path = "";
  let drawing = false;
  for (const [row, tecu] of valuesTecu.entries()) {
    if (Number.isFinite(tecu)) path += `${drawing ? " " : "M"}${x(timeGps[row])} ${y(tecu)}`;
    drawing = Number.isFinite(tecu);
  }
  return path;
}

function tickTimes({ startGps, endGps }: TimeWindow, most: number): number[] {
  const wantedSeconds = (endGps - startGps) / most;
  const stepSeconds =
    TICK_STEPS_SECONDS.find((seconds) => seconds >= wantedSeconds) ??
    Math.ceil(wantedSeconds / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  return range(Math.ceil(startGps / stepSeconds) * stepSeconds, endGps + 1, stepSeconds);
}

function tickLabel(timeGps: number, span: TimeWindow): string {
  const text = formatGpsTime(timeGps);
  if (timeGps % SECONDS_PER_DAY !== 0) return text.slice(11, 16);
  if (span.endGps - span.startGps > SECONDS_PER_DAY) return text.slice(5, 10);
  return timeGps === span.endGps ? "24:00" : "00:00";
}
