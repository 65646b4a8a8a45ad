import { extent } from "d3-array";
import { interpolateOranges } from "d3-scale-chromatic";
import { figure } from "../wording";
import { type Content, type Html, html } from "./html";
import { table } from "./table";

export interface HeatScale {
  palest: number;
  darkest: number;
}

export interface HeatTableContent {
  caption: Content;
  columns: Content[];
  /** NaN where there is no figure. Smaller is better. */
  rows: { head: Content; values: number[] }[];
  /** For tables that are to be compared. By default a table has its own. */
  scale?: HeatScale;
  format?(value: number): string;
  /** Where each row's smallest figure is worth finding. */
  markBest?: boolean;
}

/** Small differences get little colour: the scale always spans at least this factor. */
const SMALLEST_RATIO = 5;
/** Past this share of the ramp, black figures would lose contrast. */
const DARKEST_SHADE = 0.62;

export function heatScale(values: readonly number[]): HeatScale {
  const [least = 1, most = 1] = extent(values.filter((value) => value > 0));
  return { palest: least, darkest: Math.max(most, least * SMALLEST_RATIO) };
}

export function heatCell(value: number, scale: HeatScale, text: Content = figure(value)): Html {
  if (Number.isNaN(value)) return html`<td class="none">–</td>`;
  const share = Math.log(value / scale.palest) / Math.log(scale.darkest / scale.palest);
  const colour = interpolateOranges(DARKEST_SHADE * Math.min(1, Math.max(0, share)));
  return html`<td style="background:${colour}">${text}</td>`;
}

export function heatTable(content: HeatTableContent): Html {
  const { caption, columns, rows, format = figure, markBest = false } = content;
  const scale = content.scale ?? heatScale(rows.flatMap((row) => row.values));
  return table({
    caption,
    columns,
    className: "heat",
    rows: rows.map(({ head, values }) => {
      const [best] = extent(values);
      const isBest = (text: string): boolean =>
        markBest && values.length > 1 && best !== undefined && text === format(best);
      const cells = values.map((value) => {
        const text = format(value);
        return heatCell(value, scale, isBest(text) ? html`<b>${text}</b>` : text);
      });
      return { head, cells };
    }),
  });
}
