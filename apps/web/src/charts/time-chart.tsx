import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from "react";
import type uPlot from "uplot";
import { formatNumber } from "../shell/format-number";
import { useTheme } from "../shell/theme";
import { clockText } from "../time/clock";
import { type ChartSeries, chartData, chartOptions } from "./chart-options";
import styles from "./charts.module.css";
import { useWidth } from "./use-width";

interface TimeChartProps {
  /** For screen readers: what is plotted. */
  label: string;
  /** Ascending. Keep this and `series` the same arrays between renders: new ones rebuild the chart. */
  timesGps: number[];
  series: ChartSeries[];
  unit: string;
  heightPx?: number;
  /** Fixes the ends of the value axis, so that charts can be compared. Keep it the same array too. */
  valueRange?: [number, number];
  /** Added to GPS time for the clock that the axis shows. */
  clockOffsetSeconds?: number;
  /** Draws a line at this time. */
  nowGps?: number;
  highlighted?: string | null;
  onHighlight?(id: string | null): void;
  onPickTime?(timeGps: number): void;
}

/** Values against time, drawn by uPlot, which is fetched when the first chart is shown. */
export function TimeChart(props: TimeChartProps): ReactElement {
  const { timesGps, series, heightPx = 160, clockOffsetSeconds = 0, nowGps, highlighted } = props;
  const { valueRange } = props;
  const theme = useTheme();
  const [frame, width] = useWidth();
  const holder = useRef<HTMLDivElement>(null);
  const shownHighlight = useRef(highlighted);
  const [chart, setChart] = useState<uPlot>();
  const [pointed, setPointed] = useState<{ series?: number; row?: number }>({});
  const highlight = useEffectEvent((id: string | null) => props.onHighlight?.(id));
  const pickTime = useEffectEvent((timeGps: number) => props.onPickTime?.(timeGps));

  // biome-ignore lint/correctness/useExhaustiveDependencies: the theme changes the tokens read here
  useEffect(() => {
    let built: uPlot | undefined;
    let wanted = width > 0;
    import("uplot").then(({ default: Plot }) => {
      if (!wanted || !holder.current) return;
      const dimmed = (id: string): boolean =>
        id !== shownHighlight.current && series.some((one) => one.id === shownHighlight.current);
      const options: uPlot.Options = {
        ...chartOptions(series, (timeGps) => clockText(timeGps + clockOffsetSeconds), dimmed),
        width,
        height: heightPx,
        scales: { x: { time: false }, ...(valueRange && { y: { range: valueRange } }) },
        focus: { alpha: 1 },
        cursor: { y: false, drag: { x: false }, points: { show: false }, focus: { prox: 24 } },
        hooks: {
          ready: [setChart],
          setCursor: [
            ({ cursor }) => setPointed((last) => ({ ...last, row: cursor.idx ?? undefined })),
          ],
          setSeries: [
            (_chart, index) => {
              setPointed((last) => ({ ...last, series: index ? index - 1 : undefined }));
              highlight((index && series[index - 1]?.id) || null);
            },
          ],
        },
      };
      const plot = new Plot(options, chartData(timesGps, series), holder.current);
      plot.over.onclick = (event) => pickTime(plot.posToVal(event.offsetX, "x"));
      built = plot;
    });
    return () => {
      wanted = false;
      built?.destroy();
    };
  }, [timesGps, series, valueRange, width, heightPx, clockOffsetSeconds, theme]);

  useEffect(() => {
    shownHighlight.current = highlighted;
    chart?.redraw(false);
  }, [chart, highlighted]);

  const shown = series[pointed.series ?? 0];
  const value = pointed.row === undefined ? null : shown?.values[pointed.row];
  const nowInside =
    nowGps !== undefined && nowGps >= timesGps[0] && nowGps <= (timesGps.at(-1) ?? 0);
  return (
    <div ref={frame} className={styles.chart} style={{ height: heightPx }}>
      <div ref={holder} role="img" aria-label={props.label} data-highlighted={highlighted} />
      {chart && nowInside && (
        <i
          className={styles.now}
          style={{ left: chart.bbox.left / devicePixelRatio + chart.valToPos(nowGps, "x") }}
        />
      )}
      {value != null && (series.length === 1 || pointed.series !== undefined) && (
        <span className={styles.reading}>
          {clockText(timesGps[pointed.row ?? 0] + clockOffsetSeconds)} · {shown.id} ·{" "}
          <b>{formatNumber(value, 2)}</b> {props.unit}
        </span>
      )}
    </div>
  );
}
