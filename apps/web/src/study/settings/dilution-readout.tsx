import { type ReactElement, useState } from "react";
import { useMessages } from "../../shell/language";
import { shellMessages } from "../../shell/shell-messages";
import { CLASSICAL_KINDS } from "../model-kinds";
import { formatDilution, isWeak } from "../results/concerns";
import { studyMessages } from "../study-messages";
import { fitOf, type Study } from "../use-study";
import styles from "./settings.module.css";

/** The station's dilutions beside the switches, and what they were before the last change. */
export function DilutionReadout(props: { study: Study; station: string }): ReactElement {
  const { study, station } = props;
  const text = useMessages(studyMessages);
  const { kinds } = useMessages(shellMessages);
  const owner = study.owners.includes(null) ? null : station;
  const fits = CLASSICAL_KINDS.map((kind) => fitOf(study, owner, kind));
  const now = fits.map((fit) => formatDilution(fit?.dilution));
  const [history, setHistory] = useState({ now, before: now });
  if (now.join() !== history.now.join()) setHistory({ now, before: history.now });
  return (
    <div className="field" role="status">
      <span className="label">{owner ? text.dilutionAt(owner) : text.jointDilution}</span>
      <dl className={styles.readout}>
        {CLASSICAL_KINDS.map((kind, index) => (
          <div key={kind} data-weak={fits[index] ? isWeak(fits[index]) : false}>
            <dt>{kinds[kind]}</dt>
            <dd>
              <b>{now[index]}</b>
              {history.before[index] !== now[index] && (
                <small>{text.was(history.before[index])}</small>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
