import { SYSTEM_NAMES } from "@ionoscope/gnss";
import type { ReactElement } from "react";
import { formatNumber, formatPlace } from "../shell/format-number";
import { LOCALES, useLanguage, useMessages } from "../shell/language";
import { usePageLink } from "../shell/page-link";
import { Scroller } from "../shell/section";
import { dataMessages } from "./data-messages";
import { type Day, type DayStation, middleHourOf } from "./day-query";
import styles from "./station-table.module.css";

export function StationTable(props: {
  network: string;
  day: Day;
  stations: DayStation[];
}): ReactElement {
  const text = useMessages(dataMessages);
  const linkTo = usePageLink();
  const { network } = props;
  const time = middleHourOf(props.day);
  const { station, signals, dropped, ...figures } = text.columns;
  return (
    <Scroller label={text.quality}>
      <table className={`table ${styles.stations}`}>
        <thead>
          <tr>
            <th>{station}</th>
            <th>{signals}</th>
            {Object.values(figures).map((name) => (
              <th key={name} className="number">
                {name}
              </th>
            ))}
            <th>{dropped}</th>
          </tr>
        </thead>
        {props.stations.map(({ code, name, latitude, longitude, quality }) => {
          const heading = (
            <th scope="rowgroup" rowSpan={Math.max(quality.length, 1)}>
              <a href={linkTo("map", { network, time, station: code })}>{code}</a>{" "}
              {name !== code && name}
              <small>{formatPlace(latitude, longitude, 2)}</small>
            </th>
          );
          return (
            <tbody key={code}>
              {quality.map((one, index) => (
                <tr key={one.system}>
                  {index === 0 && heading}
                  <QualityCells quality={one} />
                </tr>
              ))}
              {quality.length === 0 && (
                <tr>
                  {heading}
                  <td colSpan={7} className="muted">
                    {text.noTracks}
                  </td>
                </tr>
              )}
            </tbody>
          );
        })}
      </table>
    </Scroller>
  );
}

function QualityCells({ quality }: { quality: DayStation["quality"][number] }): ReactElement {
  const text = useMessages(dataMessages);
  const locale = LOCALES[useLanguage()];
  const dropped = quality.dropped
    .toSorted((a, b) => b.count - a.count)
    .map(({ reason, count }) => ({
      words: text.dropReasons[reason],
      count,
      percent: Math.round((100 * count) / quality.observedSamples),
    }));
  return (
    <>
      <td>
        {SYSTEM_NAMES[quality.system]} <span className="muted">{quality.codes.join(", ")}</span>
      </td>
      <td className="number">
        {formatNumber(100 * quality.completeness, 1)}%
        <i className={styles.meter}>
          <i style={{ width: `${100 * quality.completeness}%` }} />
        </i>
      </td>
      <td className="number">{quality.keptSamples.toLocaleString(locale)}</td>
      <td className="number">{quality.arcs}</td>
      <td className="number">
        {quality.slipsRepaired} / {quality.slipsFound}
      </td>
      <td className="number">{formatNumber(quality.levellingScatter, 2)}</td>
      <td
        className="muted"
        title={text.list(dropped.map(({ count, words }) => `${count} ${words}`))}
      >
        {text.list(
          dropped
            .filter(({ percent }) => percent > 0)
            .map(({ percent, words }) => `${percent}% ${words}`),
        )}
      </td>
    </>
  );
}
