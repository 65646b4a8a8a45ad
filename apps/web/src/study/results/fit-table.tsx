import type { ReactElement } from "react";
import type { ModelKind } from "../../graphql/graphql";
import { useMessages } from "../../shell/language";
import { shellMessages } from "../../shell/shell-messages";
import { CLASSICAL_KINDS, MODEL_KINDS } from "../model-kinds";
import { type Fit, fitOf, isOf, type Study } from "../use-study";
import { isWeak } from "./concerns";
import { type HeatScale, heatScaleOf } from "./heat-scale";
import { type HeatCell, HeatKey, HeatTable } from "./heat-table";
import { resultMessages } from "./result-messages";
import styles from "./results.module.css";

interface FitTableProps {
  caption: string;
  study: Study;
  cellOf(fit: Fit): HeatCell;
  /** Gives it a column, and a row for all stations together. */
  kriging?: { pending: boolean };
  scale?: HeatScale;
  unit?: string;
  decimals?: number;
}

/** One figure of every fit, stations by models. */
export function FitTable(props: FitTableProps): ReactElement {
  const { study, kriging } = props;
  const text = useMessages(resultMessages);
  const shell = useMessages(shellMessages);
  const kinds: readonly ModelKind[] = kriging ? MODEL_KINDS : CLASSICAL_KINDS;
  const owners = kriging ? [...new Set([...study.owners, null])] : study.owners;
  const cellAt = (owner: string | null, kind: ModelKind): HeatCell => {
    const fit = fitOf(study, owner, kind);
    if (fit)
      return { blank: "–", ...props.cellOf(fit), warning: isWeak(fit) ? text.weak : undefined };
    if (study.refused.some((one) => one.kind === kind && isOf(one, owner))) {
      return { blank: text.refused };
    }
    const isComing = kind === "kriging" && owner === null && kriging?.pending;
    return isComing
      ? { blank: <span className="spinner" role="img" aria-label={shell.loading} /> }
      : {};
  };
  const rows = owners.map((owner) => ({
    label: owner ?? text.all,
    cells: kinds.map((kind) => cellAt(owner, kind)),
  }));
  const cells = rows.flatMap((row) => row.cells);
  const scale = props.scale ?? heatScaleOf(cells.map(({ value }) => value));
  return (
    <div className={styles.stack}>
      <HeatTable
        caption={props.caption}
        corner={text.station}
        columns={kinds.map((kind) => shell.kinds[kind])}
        rows={rows}
        scale={scale}
        decimals={props.decimals}
      />
      <HeatKey scale={scale} unit={props.unit} weak={cells.some(({ warning }) => warning)} />
    </div>
  );
}
