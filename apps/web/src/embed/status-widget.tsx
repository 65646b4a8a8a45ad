import type { ReactElement } from "react";
import { mapMessages } from "../map/map-messages";
import { NetworkHeading } from "../map/panels/network-heading";
import { StatePanel } from "../map/panels/state-panel";
import { DayCurve } from "../map/timeline/day-curve";
import { useViewedDay } from "../map/use-viewed-day";
import { Icon } from "../shell/icon";
import { useMessages } from "../shell/language";
import type { NetworkSummary } from "../shell/network-gate";
import { usePageLink } from "../shell/page-link";
import { ErrorNotice } from "../shell/states";
import { clockOffsetSeconds, momentText } from "../time/clock";
import styles from "./embed.module.css";

/** The state of the ionosphere and the day's curve, without a map. */
export function StatusWidget({ network }: { network: NetworkSummary }): ReactElement {
  const text = useMessages(mapMessages);
  const linkTo = usePageLink();
  const viewed = useViewedDay(network);
  const { view, day, dayQuery, centre, startGps, timeGps } = viewed;
  const failed = [dayQuery, centre].find(({ error }) => error);
  if (failed?.error) return <ErrorNotice error={failed.error} retry={failed.reload} />;
  return (
    <div className={styles.widget} aria-busy={dayQuery.loading || centre.loading}>
      <h1 className="visually-hidden">{text.state}</h1>
      <StatePanel viewed={viewed} className={styles.state}>
        <NetworkHeading network={network} networks={[]} />
      </StatePanel>
      <div className={styles.curve}>
        <DayCurve
          startGps={startGps}
          series={centre.data}
          activity={day?.activity}
          clockOffsetSeconds={clockOffsetSeconds(view.clock, timeGps)}
        />
      </div>
      <footer>
        <span>
          {dayQuery.data === null
            ? text.noData(viewed.date)
            : day && momentText(view.clock, timeGps)}
        </span>
        <a href={linkTo("map", { network: network.id })} target="_blank" rel="noopener">
          {text.openMap}
          <Icon name="external" />
        </a>
      </footer>
    </div>
  );
}
