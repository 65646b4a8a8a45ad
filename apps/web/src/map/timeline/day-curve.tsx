import { type GpsSeconds, SECONDS_PER_DAY, SECONDS_PER_HOUR } from "@ionoscope/gnss";
import { memo, type ReactElement } from "react";
import { useWidth } from "../../charts/use-width";
import { multiplesOf } from "../../colour/colour-scale";
import { formatNumber } from "../../shell/format-number";
import { clockText } from "../../time/clock";
import type { Activity } from "../data/network-day";
import type { PointSeries } from "../data/point-series";
import styles from "./timeline.module.css";

const CURVE_PX = { top: 5, bottom: 38 };
const HEIGHT_PX = 60;
const LEAST_TICK_SPACING_PX = 64;

/** The stretches of a series between its gaps. */
function runsOf({ timesGps, vtec }: PointSeries): [GpsSeconds, number][][] {
  const runs: [GpsSeconds, number][][] = [[]];
  vtec.forEach((value, row) => {
    if (value === null) runs.push([]);
    else runs[runs.length - 1].push([timesGps[row], value]);
  });
  return runs.filter((run) => run.length > 1);
}

/** The day's VTEC, with each hour's activity under it. It repeats figures given as text elsewhere. */
export const DayCurve = memo(function DayCurve(props: {
  startGps: GpsSeconds;
  series?: PointSeries;
  activity?: Activity[];
  clockOffsetSeconds: number;
}): ReactElement {
  const { startGps, series, activity = [] } = props;
  const [frame, width] = useWidth();
  const runs = series ? runsOf(series) : [];
  const values = runs.flat().map(([, value]) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const floor = least - 0.15 * (most - least) - 0.01;
  const xOf = (timeGps: GpsSeconds): number => ((timeGps - startGps) / SECONDS_PER_DAY) * width;
  const yOf = (value: number): number =>
    CURVE_PX.bottom - ((value - floor) / (most - floor)) * (CURVE_PX.bottom - CURVE_PX.top);

  // Ticks fall on the clock's round hours; its leap seconds are far less than a pixel.
  const zoneSeconds = Math.round(props.clockOffsetSeconds / 60) * 60;
  const tickHours =
    [1, 2, 3, 4, 6].find((hours) => (hours / 24) * width >= LEAST_TICK_SPACING_PX) ?? 12;
  const midnight = startGps + zoneSeconds;
  const readings = multiplesOf(
    tickHours * SECONDS_PER_HOUR,
    midnight,
    midnight + SECONDS_PER_DAY - 1,
  );

  return (
    <div ref={frame} className={styles.curve}>
      <svg width={width} height={HEIGHT_PX} aria-hidden="true">
        {readings.map((reading) => {
          const x = Math.round(xOf(reading - zoneSeconds)) + 0.5;
          return (
            <g key={reading}>
              <line x1={x} x2={x} y1={2} y2={CURVE_PX.bottom + 7} />
              <text x={x} y={HEIGHT_PX - 3} textAnchor={x < 14 ? "start" : "middle"}>
                {clockText(reading)}
              </text>
            </g>
          );
        })}
        {runs.map((run) => {
          const line = run.map(
            ([timeGps, value]) => `${xOf(timeGps).toFixed(1)},${yOf(value).toFixed(1)}`,
          );
          const feet = [run[run.length - 1], run[0]].map(
            ([timeGps]) => `${xOf(timeGps)},${CURVE_PX.bottom}`,
          );
          return (
            <g key={run[0][0]}>
              <polygon points={[...line, ...feet].join(" ")} />
              <polyline points={line.join(" ")} />
            </g>
          );
        })}
        {activity.map(({ startGps, endGps, level }) => (
          <rect
            key={startGps}
            x={xOf(startGps) + 0.5}
            y={CURVE_PX.bottom + 2}
            width={Math.max(0, xOf(endGps) - xOf(startGps) - 1)}
            height={4}
            rx={1}
            fill={`var(--${level})`}
          />
        ))}
        {values.length > 0 &&
          [most, least].map((value, index) => (
            <text key={index === 0 ? "most" : "least"} x={-6} y={yOf(value) + 3.5} textAnchor="end">
              {formatNumber(value, 1)}
            </text>
          ))}
      </svg>
    </div>
  );
});
