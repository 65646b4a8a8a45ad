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
  /** Gives it a column, with one cell for all stations. */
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
  const { owners } = study;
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
  const rows = owners.map((owner, index) => ({
    label: owner ?? text.all,
    cells: [
      ...CLASSICAL_KINDS.map((kind) => cellAt(owner, kind)),
      ...(kriging && index === 0 ? [{ ...cellAt(null, "kriging"), rowSpan: owners.length }] : []),
    ],
  }));
  const cells = rows.flatMap((row) => row.cells);
  // Kriging is often ten times better, which would give all the others one colour.
  const classicalValues = cells.filter(({ rowSpan }) => !rowSpan).map(({ value }) => value);
  const scale = props.scale ?? heatScaleOf(classicalValues);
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
