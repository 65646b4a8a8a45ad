import type { CSSProperties, ReactElement, ReactNode } from "react";
import { formatNumber } from "../../shell/format-number";
import { Icon } from "../../shell/icon";
import { useMessages } from "../../shell/language";
import { Scroller } from "../../shell/section";
import { type HeatScale, heatOf } from "./heat-scale";
import styles from "./heat-table.module.css";
import { resultMessages } from "./result-messages";

export interface HeatCell {
  value?: number | null;
  /** Stands in for a missing value. */
  blank?: ReactNode;
  /** Marks the value as doubtful, for this reason. */
  warning?: string;
  /** A second, smaller figure. */
  detail?: string;
  best?: boolean;
  /** Reaches down over this many rows, which leave out their own cell. */
  rowSpan?: number;
}

interface HeatRow {
  label: string;
  cells: HeatCell[];
}

interface HeatTableProps {
  caption: string;
  hideCaption?: boolean;
  badge?: ReactNode;
  corner: string;
  columns: string[];
  rows: HeatRow[];
  scale: HeatScale;
  decimals?: number;
}

export function HeatTable(props: HeatTableProps): ReactElement {
  const { caption, scale, decimals = 2 } = props;
  return (
    <Scroller label={caption}>
      <table
        className={styles.table}
        style={{ "--columns": props.columns.length } as CSSProperties}
      >
        <caption className={props.hideCaption ? "visually-hidden" : undefined}>
          {caption} {props.badge}
        </caption>
        <thead>
          <tr>
            <th scope="col">{props.corner}</th>
            {props.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {props.rows.map(({ label, cells }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {cells.map((cell, index) => (
                <Cell key={props.columns[index]} {...{ cell, scale, decimals }} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Cell(props: { cell: HeatCell; scale: HeatScale; decimals: number }): ReactElement {
  const { value, blank, warning, detail, best, rowSpan } = props.cell;
  if (value == null)
    return (
      <td className={styles.blank} rowSpan={rowSpan}>
        {blank}
      </td>
    );
  const heat = `${Math.round(100 * heatOf(props.scale, value))}%`;
  const figure = formatNumber(value, value >= 100 ? 0 : props.decimals);
  return (
    <td
      className={styles.value}
      style={{ "--heat": heat } as CSSProperties}
      title={warning}
      rowSpan={rowSpan}
    >
      {best ? <strong>{figure}</strong> : figure}
      {warning && (
        <span role="img" aria-label={warning}>
          <Icon name="warning" />
        </span>
      )}
      {detail && <small>{detail}</small>}
    </td>
  );
}

/** The colour scale, and the meaning of the warning sign where a table has one. */
export function HeatKey(props: { scale: HeatScale; unit?: string; weak?: boolean }): ReactElement {
  const text = useMessages(resultMessages);
  const [min, max] = [props.scale.min, props.scale.max].map((end) =>
    Number(end.toFixed(end < 1 ? 2 : 1)),
  );
  return (
    <p className={styles.key}>
      {props.weak && (
        <span>
          <Icon name="warning" /> {text.weak}
        </span>
      )}
      <span>
        ≤ {min} <i /> {max} {props.unit}
      </span>
    </p>
  );
}
