import type { ReactElement } from "react";
import { useMessages } from "../shell/language";
import { Section } from "../shell/section";
import { shellMessages } from "../shell/shell-messages";
import styles from "./data.module.css";
import { dataMessages } from "./data-messages";

/** Stands where the networks will be listed. */
export function FirstSteps(): ReactElement {
  const text = useMessages(dataMessages);
  return (
    <Section title={useMessages(shellMessages).emptyArchive} note={text.firstStepsNote}>
      <ol className={styles.steps}>
        {text.firstSteps.map(([step, detail]) => (
          <li key={step}>
            <b>{step}</b>
            <span className="muted">{detail}</span>
          </li>
        ))}
      </ol>
      <p className="muted">
        {text.demoHint} <code>ionoscope serve --demo</code>
      </p>
    </Section>
  );
}
