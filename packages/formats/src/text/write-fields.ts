import { calendarFromSeconds, type GpsSeconds } from "@ionoscope/gnss";

const CONTENT_COLUMNS = 60;

/** Readers take a comment that starts with this word to mean that the data is not real. */
export const SIMULATED_COMMENT = "SIMULATED DATA: NOT A MEASUREMENT";

/** Fortran's `Iw`. A value that overflows would shift every later column, so it throws. */
export function integerField(value: number, width: number): string {
  return fitted(String(value), width);
}

/** Fortran's `Fw.d`. */
export function decimalField(value: number, width: number, decimals: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written as a number`);
  return fitted(value.toFixed(decimals), width);
}

function fitted(text: string, width: number): string {
  if (text.length > width) throw new RangeError(`${text} does not fit in ${width} columns`);
  return text.padStart(width);
}

/** Fortran's `Aw`. Columns count bytes, and a line break would start a record: ASCII only. */
export function textField(text: string, width: number): string {
  return printableAscii(text).slice(0, width).padEnd(width);
}

function printableAscii(text: string): string {
  return text.replace(/\s/g, " ").replace(/[^ -~]/gu, "?");
}

/** A RINEX or IONEX header record: the label stands in columns 61 to 80. */
export function headerRecord(content: string, label: string): string {
  return `${textField(content, CONTENT_COLUMNS)}${label.padEnd(20)}\n`;
}

/** Breaks each text into lines of at most `width`, between words where it can. */
export function wrapComments(texts: readonly string[], width: number): string[] {
  const piece = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, "g");
  return texts.flatMap((text) => printableAscii(text).match(piece) ?? []);
}

export function commentRecords(texts: readonly string[], simulated: boolean): string {
  return wrapComments(simulated ? [SIMULATED_COMMENT, ...texts] : texts, CONTENT_COLUMNS)
    .map((line) => headerRecord(line, "COMMENT"))
    .join("");
}

/** Year, month, day, hour, minute, second; rounded first, so that no second prints as 60. */
export function calendarFields(timeGps: GpsSeconds, decimals: number): number[] {
  const wholeGps = Math.floor(timeGps);
  const fraction = Number((timeGps - wholeGps).toFixed(decimals));
  const { year, month, day, hour, minute, second } = calendarFromSeconds(
    wholeGps + Math.floor(fraction),
  );
  return [year, month, day, hour, minute, second + (fraction % 1)];
}
