import type uPlot from "uplot";
import { formatNumber } from "../shell/format-number";
import { tokenValue } from "../shell/theme";

export interface ChartSeries {
  /** What `highlighted` and `onHighlight` call it. Several series may share one. */
  id: string;
  /** Parallel to the chart's times; null leaves a gap. */
  values: (number | null)[];
  /** A CSS colour, or a design token such as `--accent`. */
  colour: string;
  style?: "line" | "dashed" | "dots";
  /** Shades this far above and below the line. */
  spread?: (number | null)[];
}

const CLOCK_STEPS_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720].map((m) => m * 60);

const resolveColour = (colour: string): string =>
  colour.startsWith("--") ? tokenValue(colour as `--${string}`) : colour;

/** The series in order, then the upper and lower edge of each spread. */
export function chartData(timesGps: number[], series: ChartSeries[]): uPlot.AlignedData {
  const edges = series.flatMap(({ values, spread }) =>
    spread
      ? [1, -1].map((sign) =>
          values.map((value, row) => (value === null ? null : value + sign * (spread[row] ?? 0))),
        )
      : [],
  );
  return [timesGps, ...series.map(({ values }) => values), ...edges];
}

/** How a chart looks. `dimmed` is asked at each drawing, so highlighting needs no new chart. */
export function chartOptions(
  series: ChartSeries[],
  formatTime: (timeGps: number) => string,
  dimmed: (id: string) => boolean,
): Pick<uPlot.Options, "series" | "bands" | "axes" | "legend" | "padding"> {
  const axis = {
    stroke: tokenValue("--text-muted"),
    font: `11px ${tokenValue("--font")}`,
    grid: { stroke: tokenValue("--line"), width: 1 },
    ticks: { show: false },
    gap: 5,
  };
  const faint = `${tokenValue("--line-strong")}88`;
  const spread = series.filter((one) => one.spread);
  const edge: uPlot.Series = { width: 0, points: { show: false } };
  return {
    legend: { show: false },
    padding: [8, 16, 0, 0],
    axes: [
      {
        ...axis,
        size: 22,
        space: 48,
        incrs: CLOCK_STEPS_SECONDS,
        values: (_chart, ticks) => ticks.map(formatTime),
      },
      {
        ...axis,
        size: 38,
        space: 26,
        values: (_chart, ticks) => {
          const decimals = ticks.map((tick) => String(+tick.toFixed(6)).split(".")[1]?.length ?? 0);
          return ticks.map((tick) => formatNumber(tick, Math.max(...decimals)));
        },
      },
    ],
    series: [
      {},
      ...series.map(({ id, colour, style = "line" }): uPlot.Series => {
        const resolved = resolveColour(colour);
        const stroke = (): string => (dimmed(id) ? faint : resolved);
        return style === "dots"
          ? { stroke, paths: () => null, points: { show: true, size: 3, width: 0, fill: stroke } }
          : {
              stroke,
              width: series.length > 12 ? 1 : 1.6,
              dash: style === "dashed" ? [5 * devicePixelRatio, 4 * devicePixelRatio] : undefined,
              points: { show: false },
            };
      }),
      ...spread.flatMap(() => [{ ...edge }, { ...edge }]),
    ],
    bands: spread.map(({ colour }, index) => ({
      series: [series.length + 2 * index + 1, series.length + 2 * index + 2],
      fill: `${resolveColour(colour)}2e`,
    })),
  };
}
