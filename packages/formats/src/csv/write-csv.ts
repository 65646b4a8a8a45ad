import { rowTexts } from "../table/row-texts";
import type { Table } from "../table/table";

/** What spreadsheets take for the start of a formula, in ASCII and in full width. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** Where a spreadsheet of some locale may begin a new cell, whatever the quotes say. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function quote(text: string): string {
  const prefix = FORMULA_START.test(text) ? "'" : "";
  const inert = prefix + text.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** CSV with a header row. An apostrophe goes before text that a spreadsheet would run. */
export async function* writeCsv({ columns, batches }: Table): AsyncIterable<string> {
  yield `${columns.map(({ name }) => quote(name)).join(",")}\n`;
  for await (const batch of batches) {
    for (const rows of rowTexts(columns, batch, { quote, missing: "" })) {
      yield `${rows.map((cells) => cells.join(",")).join("\n")}\n`;
    }
  }
}
