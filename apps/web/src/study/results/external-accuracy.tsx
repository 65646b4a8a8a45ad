import type { ReactElement } from "react";
import { Segmented, SimulatedBadge } from "../../shell/controls";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import { shellMessages } from "../../shell/shell-messages";
import { setUrlParameters } from "../../shell/url-state";
import { CLASSICAL_KINDS } from "../model-kinds";
import { MEASURES } from "../study-view";
import type { ResultProps } from "../use-study";
import { heatScaleOf } from "./heat-scale";
import { HeatKey, HeatTable } from "./heat-table";
import { resultMessages } from "./result-messages";
import styles from "./results.module.css";

/** With more, two matrices do not fit side by side. */
const MOST_STATIONS_PAIRED = 7;

export function ExternalAccuracy({ setup: { measure }, study, busy }: ResultProps): ReactElement {
  const text = useMessages(resultMessages);
  const { kinds } = useMessages(shellMessages);
  const { codes, cross } = study;
  if (study.owners.length < 2) {
    return (
      <Section title={text.external} busy={busy}>
        <p className="muted">{text.externalNeeds}</p>
      </Section>
    );
  }
  const scores = new Map(
    cross.map((score) => [`${score.kind} ${score.from.code} ${score.to.code}`, score[measure]]),
  );
  const scale = heatScaleOf([...scores.values()]);
  return (
    <Section
      title={text.external}
      note={text.externalNotes[measure]}
      busy={busy}
      actions={
        <>
          <Segmented
            label={text.measure}
            hideLabel
            value={measure}
            options={MEASURES.map((value) => ({ value, label: text.measures[value] }))}
            onChange={(value) => setUrlParameters({ measure: value })}
          />
          {study.simulated && <SimulatedBadge />}
        </>
      }
    >
      <div className={codes.length > MOST_STATIONS_PAIRED ? styles.stack : styles.pair}>
        {CLASSICAL_KINDS.map((kind) => (
          <HeatTable
            key={kind}
            caption={kinds[kind]}
            corner={text.fromTo}
            columns={codes}
            scale={scale}
            rows={codes.map((from) => ({
              label: from,
              cells: codes.map((to) =>
                from === to ? {} : { value: scores.get(`${kind} ${from} ${to}`), blank: "–" },
              ),
            }))}
          />
        ))}
      </div>
      <HeatKey scale={scale} unit="TECU" />
    </Section>
  );
}
