import { type Content, type Html, html } from "./html";

export interface TableRow {
  head: Content;
  /** Each a whole `<td>`. */
  cells: Html[];
}

export interface TableContent {
  caption: Content;
  /** The first stands over the row heads. */
  columns: Content[];
  rows: TableRow[];
  className?: string;
}

export function table({ caption, columns, rows, className = "" }: TableContent): Html {
  const heads = columns.map((column) => html`<th scope="col">${column}</th>`);
  const body = rows.map(({ head, cells }) => html`<tr><th scope="row">${head}</th>${cells}</tr>`);
  return html`<div class="table ${className}"><table><caption>${caption}</caption><thead><tr>${heads}</tr></thead><tbody>${body}</tbody></table></div>\n`;
}

export const numberCell = (content: Content): Html => html`<td>${content}</td>`;
export const textCell = (content: Content): Html => html`<td class="text">${content}</td>`;
