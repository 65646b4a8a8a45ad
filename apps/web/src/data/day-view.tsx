import { SYSTEM_NAMES } from "@ionoscope/gnss";
import type { ReactElement } from "react";
import { useQuery } from "../graphql/use-query";
import { useReloadOn } from "../graphql/use-reload-on";
import { Select, SimulatedBadge } from "../shell/controls";
import { LOCALES, useLanguage, useMessages } from "../shell/language";
import { usePageLink } from "../shell/page-link";
import { Section } from "../shell/section";
import { shellMessages } from "../shell/shell-messages";
import { ErrorNotice, Loading } from "../shell/states";
import { oneOf, setUrlParameters, useUrlParameter } from "../shell/url-state";
import { wholeDay } from "../time/window-text";
import styles from "./data.module.css";
import { dataMessages } from "./data-messages";
import { DayQuery, middleHourOf } from "./day-query";
import { Downloads } from "./downloads";
import { StationTable } from "./station-table";
import type { NetworkOverview } from "./use-overview";

/** One day of a network: its stations' quality, and what can be downloaded. */
export function DayView(props: { network: NetworkOverview; canWrite?: boolean }): ReactElement {
  const { network } = props;
  const text = useMessages(dataMessages);
  const shell = useMessages(shellMessages);
  const locale = LOCALES[useLanguage()];
  const linkTo = usePageLink();
  const days = network.days.toReversed();
  const date = oneOf(useUrlParameter("day"), days) ?? days[0];
  const query = useQuery(DayQuery, { network: network.id, date, ...wholeDay(date) });
  useReloadOn(network, query);
  const { day, stations = [] } = query.stale?.network ?? {};
  const actions = (
    <>
      {network.simulated && <SimulatedBadge />}
      <Select
        label={text.day}
        hideLabel
        value={date}
        options={days.map((value) => ({ value, label: value }))}
        onChange={(value) => setUrlParameters({ day: value, time: null })}
      />
      {day && (
        <>
          <a
            className="button"
            href={linkTo("map", { network: network.id, time: middleHourOf(day) })}
          >
            {shell.pages.map}
          </a>
          <a
            className="button"
            href={linkTo("study", { network: network.id, from: middleHourOf(day) })}
          >
            {shell.pages.study}
          </a>
        </>
      )}
    </>
  );
  return (
    <>
      <Section title={text.stationsOn(date)} actions={actions} busy={!query.data && !query.error}>
        {query.error && <ErrorNotice error={query.error} retry={query.reload} />}
        {!query.error && !query.stale && <Loading />}
        {!query.error && day && (
          <>
            <dl className={styles.facts}>
              {[
                [text.observed, `${day.firstTime.slice(11, 16)}–${day.lastTime.slice(11, 16)}`],
                [text.samples, day.sampleCount.toLocaleString(locale)],
                [text.systems, text.list(day.systems.map((system) => SYSTEM_NAMES[system]))],
                [text.models, text.list(day.kinds.map((kind) => shell.kinds[kind])) || text.none],
                [text.gim, day.hasGim ? text.loaded : text.none],
              ].map(([name, value]) => (
                <div key={name}>
                  <dt className="label">{name}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
            <StationTable network={network.id} day={day} stations={stations} />
          </>
        )}
      </Section>
      {!query.error && day && <Downloads {...props} day={day} />}
    </>
  );
}
