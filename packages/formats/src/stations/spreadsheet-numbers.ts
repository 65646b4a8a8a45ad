export type DecimalMark = "." | ",";

/** Folds full-width digits, typographic signs, and the apostrophe that marks a cell as text. */
function plain(cell: string): string {
  return cell.replaceAll("º", "°").normalize("NFKC").replace(/[−–]/g, "-").trim().replace(/^'/, "");
}

const withoutUnit = (cell: string): string => plain(cell).replace(/ ?(m|米)$/i, "");

/** `1,234` and `1.234` may be a thousand and more, or one and a bit. */
export const isAmbiguousLength = (cell: string): boolean =>
  /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(withoutUnit(cell));

/** The mark that a cell shows to be the decimal one, if it does. Angles never reach a thousand. */
export function decimalMarkOf(cell: string, isAngle: boolean): DecimalMark | undefined {
  const marks = (plain(cell).match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  if (!last || (!isAngle && isAmbiguousLength(cell))) return undefined;
  if (marks.length > 1 && marks[0] === last) return last === "." ? "," : ".";
  return last;
}

/** NaN if the cell is no number. `fileMark` settles the cells that do not settle themselves. */
export function readLengthM(cell: string, fileMark: DecimalMark): number {
  const mark = decimalMarkOf(cell, false) ?? fileMark;
  const [whole, fraction, surplus] = withoutUnit(cell).split(mark);
  const isGrouped = /^[+-]?\d{1,3}([., '’]\d{3})+$/.test(whole);
  const digits = isGrouped ? whole.replace(/[., '’]/g, "") : whole;
  const text = fraction === undefined ? digits : `${digits}.${fraction}`;
  const isNumber = surplus === undefined && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return isNumber ? Number(text) : Number.NaN;
}

const HEMISPHERES = {
  latitude: { positive: /^(N|北纬)|N$/i, negative: /^(S|南纬)|S$/i },
  longitude: { positive: /^(E|东经)|E$/i, negative: /^(W|西经)|W$/i },
};

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere. NaN otherwise. */
export function readAngleDeg(cell: string, axis: keyof typeof HEMISPHERES): number {
  const { positive, negative } = HEMISPHERES[axis];
  const text = plain(cell).replace(",", ".");
  const hemisphere = [positive, negative].find((pattern) => pattern.test(text));
  const signed = (hemisphere ? text.replace(hemisphere, "") : text).trim();
  const isMinus = signed.startsWith("-");
  if (isMinus && hemisphere) return Number.NaN;
  const parts = signed
    .replace(/^[+-]/, "")
    .split(/[\s°'′’"”:度分秒]+/)
    .filter(Boolean);
  const isWellFormed =
    parts.length >= 1 &&
    parts.length <= 3 &&
    parts.every((part, i) =>
      (i === parts.length - 1 ? /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i : /^\d+$/).test(part),
    );
  const [degrees, minutes = 0, seconds = 0] = parts.map(Number);
  if (!isWellFormed || minutes >= 60 || seconds >= 60) return Number.NaN;
  return (isMinus || hemisphere === negative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}
