import { once } from "node:events";
import { printable } from "./printable";

export interface PrintedColumn<Row> {
  heading: string;
  /** Numbers are aligned to the right; null and NaN print as a dash. */
  value(row: Row): string | number | null | undefined;
  decimals?: number;
}

export function printTable<Row>(
  columns: readonly PrintedColumn<Row>[],
  rows: readonly Row[],
): void {
  const laidOut = columns.map(({ heading, value, decimals = 0 }) => {
    const values = rows.map(value);
    const cells = [heading, ...values].map((cell) => {
      if (typeof cell === "string") return printable(cell);
      return typeof cell === "number" && Number.isFinite(cell) ? cell.toFixed(decimals) : "-";
    });
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    const isNumeric = values.some((cell) => typeof cell === "number");
    return cells.map((cell) => (isNumeric ? cell.padStart(width) : cell.padEnd(width)));
  });
  printLines(
    laidOut[0].map((_, line) =>
      laidOut
        .map((cells) => cells[line])
        .join("  ")
        .trimEnd(),
    ),
  );
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${printable(lines.join("\n"))}\n`);
}

export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
}

export async function printChunks(chunks: AsyncIterable<string>): Promise<void> {
  for await (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
  }
}
