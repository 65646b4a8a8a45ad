import type { ReactElement } from "react";
import { SimulatedBadge } from "../../shell/controls";
import { formatNumber } from "../../shell/format-number";
import { useMessages } from "../../shell/language";
import { Section } from "../../shell/section";
import type { ResultProps } from "../use-study";
import { FitTable } from "./fit-table";
import { resultMessages } from "./result-messages";
import styles from "./results.module.css";

export function InternalAccuracy(props: ResultProps & { krigingPending: boolean }): ReactElement {
  const { study } = props;
  const text = useMessages(resultMessages);
  const hasGim = study.fits.some(({ gim }) => gim);
  const shared = { study, unit: "TECU", kriging: { pending: props.krigingPending } };
  return (
    <Section
      title={text.internal}
      note={hasGim ? text.internalNote : `${text.internalNote} ${text.noGim}`}
      actions={study.simulated && <SimulatedBadge />}
      busy={props.busy}
    >
      <div className={styles.pair}>
        <FitTable {...shared} caption={text.m0} cellOf={({ m0 }) => ({ value: m0 })} />
        {hasGim && (
          <FitTable
            {...shared}
            caption={text.gimDifference}
            cellOf={({ gim }) => ({
              value: gim?.rms,
              detail: `${gim && gim.mean >= 0.005 ? "+" : ""}${formatNumber(gim?.mean, 2)}`,
            })}
          />
        )}
      </div>
    </Section>
  );
}
