import { SYSTEM_NAMES } from "@ionoscope/gnss";
import type { ReactElement } from "react";
import { graphql, type ResultOf } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { formatNumber } from "../../shell/format-number";
import { useMessages } from "../../shell/language";
import { ErrorNotice, Loading } from "../../shell/states";
import { wholeDay } from "../../time/window-text";
import type { NetworkDay } from "../data/network-day";
import { useDayData } from "../data/use-day-data";
import { mapMessages } from "../map-messages";

const StationQuery = graphql(`
  query MapStation($network: ID!, $code: String!, $date: GpsDate!, $from: GpsTime!, $to: GpsTime!) {
    station(network: $network, code: $code) {
      quality(from: $from, to: $to) {
        system completeness keptSamples arcs slipsFound slipsRepaired levellingScatter
      }
      biases(date: $date) { system codes glonassChannel ns sigma }
    }
  }
`);

type Quality = NonNullable<ResultOf<typeof StationQuery>["station"]>["quality"][number];

/** A station's data quality and receiver biases on one day. */
export function StationTables(props: { day: NetworkDay; code: string }): ReactElement {
  const { day, code } = props;
  const text = useMessages(mapMessages);
  const { data, error, reload } = useDayData(day, ["station", code], (day, signal) =>
    request(
      StationQuery,
      { network: day.network, code, date: day.date, ...wholeDay(day.date) },
      signal,
    ),
  );
  if (error) return <ErrorNotice error={error} retry={reload} />;
  if (!data) return <Loading />;

  const { quality = [], biases = [] } = data.station ?? {};
  const rows: [string, (one: Quality) => string | number][] = [
    [text.completeness, (one) => `${formatNumber(100 * one.completeness, 1)}%`],
    [text.kept, (one) => one.keptSamples],
    [text.arcs, (one) => one.arcs],
    [text.slips, (one) => `${one.slipsRepaired}/${one.slipsFound}`],
    [text.scatter, (one) => formatNumber(one.levellingScatter, 2)],
  ];
  return (
    <>
      <table className="table">
        <thead>
          <tr>
            <th>{text.quality}</th>
            {quality.map(({ system }) => (
              <th key={system} className="number">
                {SYSTEM_NAMES[system]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, cell]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {quality.map((one) => (
                <td key={one.system} className="number">
                  {cell(one)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <table className="table">
        <thead>
          <tr>
            <th>{text.biases}</th>
            <th className="number">ns</th>
          </tr>
        </thead>
        <tbody>
          {biases.map(({ system, codes, glonassChannel, ns, sigma }) => (
            <tr key={`${system} ${codes} ${glonassChannel}`}>
              <th scope="row">
                {SYSTEM_NAMES[system]} {codes}
                {glonassChannel !== null && `, ${text.channel(formatNumber(glonassChannel, 0))}`}
              </th>
              <td className="number">
                {formatNumber(ns, 2)} <span className="muted">± {formatNumber(sigma, 2)}</span>
              </td>
            </tr>
          ))}
          {biases.length === 0 && (
            <tr>
              <td colSpan={2}>{text.noBiases}</td>
            </tr>
          )}
        </tbody>
      </table>
    </>
  );
}
