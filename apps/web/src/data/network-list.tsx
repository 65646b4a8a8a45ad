import type { ReactElement } from "react";
import { SimulatedBadge } from "../shell/controls";
import { useMessages } from "../shell/language";
import { Section } from "../shell/section";
import { setUrlParameters } from "../shell/url-state";
import styles from "./data.module.css";
import { dataMessages } from "./data-messages";
import { jobsLeft, type NetworkOverview } from "./use-overview";

/** Shows another network, and forgets what was chosen inside the last. */
export function showNetwork(id: string): void {
  setUrlParameters({ network: id, day: null, time: null, files: null, after: null });
}

export function NetworkList(props: {
  networks: NetworkOverview[];
  chosen?: NetworkOverview;
}): ReactElement {
  const text = useMessages(dataMessages);
  return (
    <Section title={text.networks} note={props.networks.length > 1 && text.networksNote}>
      <div className={styles.networks} role="radiogroup" aria-label={text.networks}>
        {props.networks.map((network) => {
          const { id, name, days, stations, files, jobCounts } = network;
          return (
            <label key={id}>
              <input
                type="radio"
                name="network"
                checked={network === props.chosen}
                onChange={() => showNetwork(id)}
              />
              <span className="row">
                <b>{name}</b>
                {name !== id && <code>{id}</code>}
                {network.simulated && <SimulatedBadge />}
                {jobsLeft(network) > 0 && <span className="badge">{text.working}</span>}
                {jobCounts.failed > 0 && (
                  <span className="badge bad">{text.failedJobs(jobCounts.failed)}</span>
                )}
              </span>
              <span className="muted number">
                {text.holdings(stations.length, files.totalCount, days.length)}
                {days.length > 0 && ` · ${[...new Set([days[0], days.at(-1)])].join(" – ")}`}
              </span>
            </label>
          );
        })}
      </div>
    </Section>
  );
}
