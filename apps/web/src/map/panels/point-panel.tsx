import { type ReactElement, useMemo } from "react";
import type { ChartSeries } from "../../charts/chart-options";
import { TimeChart } from "../../charts/time-chart";
import { formatNumber, formatPlace } from "../../shell/format-number";
import { useMessages } from "../../shell/language";
import { shellMessages } from "../../shell/shell-messages";
import { ErrorNotice, Loading } from "../../shell/states";
import { clockOffsetSeconds, momentText } from "../../time/clock";
import type { Frames } from "../data/frames";
import type { NetworkDay } from "../data/network-day";
import { readingAt, usePointSeries } from "../data/point-series";
import { supportAt } from "../drawing/raster";
import { mapMessages } from "../map-messages";
import type { ViewedDay } from "../use-viewed-day";
import { type Place, showTime } from "../view";
import { Details } from "./details";
import styles from "./panels.module.css";
import { Figures, VtecReading } from "./reading";

export function PointPanel(props: {
  viewed: ViewedDay;
  day: NetworkDay;
  point: Place;
  frames?: Frames;
}): ReactElement {
  const { day, point, frames } = props;
  const { view, timeGps, network } = props.viewed;
  const text = useMessages(mapMessages);
  const model = useMessages(shellMessages).kinds[view.model];
  const { data, error, loading, reload } = usePointSeries(day, view, point, timeGps);
  const reading = readingAt(data, timeGps);
  const hasGim = data?.gimVtec.some((value) => value !== null);
  const series = useMemo((): ChartSeries[] => {
    if (!data) return [];
    const own: ChartSeries = {
      id: model,
      values: data.vtec,
      spread: data.sigma,
      colour: "--accent",
    };
    const gim: ChartSeries = {
      id: text.gim,
      values: data.gimVtec,
      colour: "--text-muted",
      style: "dashed",
    };
    return hasGim ? [own, gim] : [own];
  }, [data, hasGim, model, text]);

  const figures: [string, string, string][] = [
    [text.zenithDelay, formatNumber(reading.l1Delay, 2), "m"],
  ];
  if (hasGim) figures.push([text.gim, formatNumber(reading.gimVtec, 1), "TECU"]);
  return (
    <Details
      title={formatPlace(point.latitude, point.longitude)}
      subtitle={momentText(view.clock, timeGps)}
      simulated={network.simulated}
    >
      {data && (
        <div>
          <p className="label">VTEC</p>
          <VtecReading {...reading} />
          {frames && supportAt(frames, timeGps, point) < 0.5 && (
            <p className={styles.caution}>{text.outside}</p>
          )}
          <Figures figures={figures} />
        </div>
      )}
      {error && <ErrorNotice error={error} retry={reload} />}
      {loading && <Loading />}
      {data && data.timesGps.length > 1 && (
        <div>
          <h3>
            {text.throughDay} <small>TECU</small>
          </h3>
          <TimeChart
            label={text.throughDay}
            unit="TECU"
            timesGps={data.timesGps}
            series={series}
            nowGps={timeGps}
            clockOffsetSeconds={clockOffsetSeconds(view.clock, timeGps)}
            onPickTime={showTime}
          />
          <p className={styles.keys}>
            <span>
              <i style={{ color: "var(--accent)" }} />
              {model} {text.sigmaBand}
            </span>
            {hasGim && (
              <span>
                <i style={{ borderTopStyle: "dashed" }} />
                {text.gim}
              </span>
            )}
          </p>
        </div>
      )}
    </Details>
  );
}
