import type { ReactElement, ReactNode } from "react";
import { formatNumber } from "../../shell/format-number";
import styles from "./state-panel.module.css";

/** VTEC in large figures, with its sigma. */
export function VtecReading({ vtec, sigma }: { vtec: number; sigma: number }): ReactElement {
  const decimals = sigma < 0.095 ? 2 : 1;
  return (
    <p className={styles.reading} data-reading>
      <b>{formatNumber(vtec, decimals)}</b>{" "}
      <span>{Number.isNaN(sigma) ? "" : `± ${formatNumber(sigma, decimals)} `}TECU</span>
    </p>
  );
}

/** A row of small readings: name, value, unit. */
export function Figures({ figures }: { figures: [string, ReactNode, string][] }): ReactElement {
  return (
    <dl className={styles.figures}>
      {figures.map(([name, value, unit]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {value} <small>{unit}</small>
          </dd>
        </div>
      ))}
    </dl>
  );
}
