import { type Content, type Html, html } from "./html";

export interface Panels {
  caption: Content;
  /** The names of the series, each with its words. */
  legend?: [name: string, label: string][];
  perRow: number;
  plots: Html[];
}

/** Small plots in rows under one legend. They stay on one page if they fit. */
export function panels({ caption, legend = [], perRow, plots }: Panels): Html {
  const keys = legend.map(
    ([name, label]) =>
      html`<span><svg viewBox="0 0 30 8" aria-hidden="true"><path class="line ${name}" d="M2 4H28"/></svg>${label}</span>`,
  );
  return html`<figure><figcaption>${caption}<span class="legend">${keys}</span></figcaption><div class="panels" style="--per-row:${perRow}">${plots}</div></figure>\n`;
}
