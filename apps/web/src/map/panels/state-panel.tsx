import { gpsFromDate } from "@ionoscope/gnss";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { formatNumber } from "../../shell/format-number";
import { LOCALES, useLanguage, useMessages } from "../../shell/language";
import { ageText } from "../../time/age-text";
import { activityAt } from "../data/network-day";
import { readingAt } from "../data/point-series";
import { mapMessages } from "../map-messages";
import type { ViewedDay } from "../use-viewed-day";
import { Figures, VtecReading } from "./reading";
import styles from "./state-panel.module.css";

/** Hourly files arrive up to an hour late; data older than this no longer describes the present. */
const STALE_SECONDS = 2 * 3600;

function useNowGps(): number {
  const [now, setNow] = useState(() => new Date());
  useEffect(() => {
    const timer = setInterval(() => setNow(new Date()), 60_000);
    return () => clearInterval(timer);
  }, []);
  return gpsFromDate(now);
}

/** The state of the ionosphere over the network, under a heading. */
export function StatePanel(props: {
  viewed: ViewedDay;
  children: ReactNode;
  className?: string;
}): ReactElement {
  const text = useMessages(mapMessages);
  const locale = LOCALES[useLanguage()];
  const { day, timeGps, centre, view, network } = props.viewed;
  const reading = readingAt(centre.data, timeGps);
  const activity = day && activityAt(day, timeGps);
  const ageSeconds = useNowGps() - timeGps;
  return (
    <section
      className={props.className ?? `card ${styles.floating}`}
      aria-label={text.state}
      data-state
    >
      {props.children}
      <p className={`label ${styles.caption}`}>{text.centreVtec}</p>
      <div className={styles.headline}>
        <VtecReading {...reading} />
        {activity && (
          <span className={styles.level} data-level={activity.level}>
            {text.levels[activity.level]}
          </span>
        )}
      </div>
      <p className={styles.advice}>{activity && text.advice[activity.level]}</p>
      <Figures
        figures={[
          [text.l1Delay, formatNumber(reading.l1Delay, 2), "m"],
          [text.gradient, formatNumber(activity?.gradient, 1), "mm/km"],
          ["ROTI", formatNumber(activity?.roti, 2), "TECU/min"],
        ]}
      />
      {day && !network.simulated && view.timeGps === undefined && ageSeconds > STALE_SECONDS && (
        <p className={styles.age}>{text.age(ageText(ageSeconds, locale))}</p>
      )}
    </section>
  );
}
