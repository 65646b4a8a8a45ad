import { type ReactElement, useMemo } from "react";
import type { ChartSeries } from "../../charts/chart-options";
import { highlightedSatellite } from "../../charts/highlighted-satellite";
import { type SkyArc, SkyPlot } from "../../charts/sky-plot";
import { TimeChart } from "../../charts/time-chart";
import { systemColour } from "../../colour/system-colours";
import { useMessages } from "../../shell/language";
import { useStore } from "../../shell/store";
import { clockOffsetSeconds } from "../../time/clock";
import { blend, bracket, valueIn } from "../data/bracket";
import { type Arc, TRACK_STEP_SECONDS } from "../data/tracks";
import type { Scene } from "../data/use-scene";
import { mapMessages } from "../map-messages";
import { longitudeNear } from "../mercator";
import type { ViewedDay } from "../use-viewed-day";
import { showTime } from "../view";

/** Even times over all the arcs. */
function commonTimes(arcs: Arc[]): number[] {
  const slots = arcs.flatMap(({ timesGps }) =>
    [timesGps[0], timesGps[timesGps.length - 1]].map(slotOf),
  );
  const first = Math.min(...slots);
  return Array.from(
    { length: Math.max(...slots) - first + 1 },
    (_, slot) => (first + slot) * TRACK_STEP_SECONDS,
  );
}

const slotOf = (timeGps: number): number => Math.round(timeGps / TRACK_STEP_SECONDS);

/** A series for each satellite, on the common times. */
function seriesOf(arcs: Arc[], column: "vtec" | "residual", timesGps: number[]): ChartSeries[] {
  const bySatellite = new Map<string, (number | null)[]>();
  for (const arc of arcs) {
    const values = bySatellite.get(arc.satellite) ?? new Array(timesGps.length).fill(null);
    bySatellite.set(arc.satellite, values);
    arc[column].forEach((value, row) => {
      const slot = slotOf(arc.timesGps[row]) - slotOf(timesGps[0]);
      values[slot] = Number.isNaN(value) ? null : value;
    });
  }
  return [...bySatellite].map(([id, values]) => ({ id, values, colour: systemColour(id) }));
}

/** The whole day's passes faintly, and over them the parts that the map shows. */
function skyArcsOf(arcs: Arc[], sinceGps: number, untilGps: number): SkyArc[] {
  const recent = arcs.flatMap(({ satellite, timesGps, azimuthDeg, elevationDeg }) => {
    const first = timesGps.findIndex((timeGps) => timeGps >= sinceGps);
    const end = timesGps.findLastIndex((timeGps) => timeGps <= untilGps) + 1;
    if (first < 0 || end <= first) return [];
    return {
      satellite,
      azimuthDeg: azimuthDeg.subarray(first, end),
      elevationDeg: elevationDeg.subarray(first, end),
    };
  });
  return [...arcs.map((arc) => ({ ...arc, muted: true })), ...recent];
}

export function StationCharts(props: {
  arcs: Arc[];
  scene: Scene;
  viewed: ViewedDay;
}): ReactElement {
  const { arcs, scene } = props;
  const { view, timeGps } = props.viewed;
  const text = useMessages(mapMessages);
  const highlighted = useStore(highlightedSatellite);
  const column = view.tracks === "residual" ? "residual" : "vtec";
  const title = column === "vtec" ? text.observedVtec : text.residuals;

  const timesGps = useMemo(() => commonTimes(arcs), [arcs]);
  const series = useMemo(() => seriesOf(arcs, column, timesGps), [arcs, column, timesGps]);
  const skyArcs = useMemo(
    () => skyArcsOf(arcs, scene.sinceGps, scene.untilGps),
    [arcs, scene.sinceGps, scene.untilGps],
  );
  const marks = new Map<string, { satellite: string; azimuthDeg: number; elevationDeg: number }>();
  for (const { satellite, azimuthDeg, elevationDeg, timesGps } of arcs) {
    const at = bracket(timesGps, timeGps, TRACK_STEP_SECONDS);
    if (!at) continue;
    const fromDeg = azimuthDeg[at.before];
    marks.set(satellite, {
      satellite,
      azimuthDeg: blend(fromDeg, longitudeNear(azimuthDeg[at.after], fromDeg), at.share),
      elevationDeg: valueIn(elevationDeg, at),
    });
  }
  return (
    <>
      <SkyPlot
        arcs={skyArcs}
        marks={[...marks.values()]}
        highlighted={highlighted}
        onHighlight={highlightedSatellite.set}
      />
      <div>
        <h3>
          {title} <small>TECU</small>
        </h3>
        <TimeChart
          label={title}
          unit="TECU"
          heightPx={140}
          timesGps={timesGps}
          series={series}
          nowGps={timeGps}
          clockOffsetSeconds={clockOffsetSeconds(view.clock, timeGps)}
          highlighted={highlighted}
          onHighlight={highlightedSatellite.set}
          onPickTime={showTime}
        />
      </div>
    </>
  );
}
