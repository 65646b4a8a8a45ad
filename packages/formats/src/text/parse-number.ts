import { Ascii } from "./ascii";

/** Exact as doubles up to 1e22, so that one division rounds a decimal correctly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const isExponentLetter = (byte: number): boolean => (byte | 32) === 100 || (byte | 32) === 101;

/**
 * A Fortran number (`-12`, `.5`, `1.5D-03`, `1.5-103`) with blanks around it.
 * NaN if the field is blank or holds anything else.
 */
export function parseNumber(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === Ascii.Space) at++;
  if (at >= end) return Number.NaN;
  const negative = bytes[at] === Ascii.Minus;
  if (negative || bytes[at] === Ascii.Plus) at++;

  const firstDigitAt = at;
  let mantissa = 0;
  let pointAt = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - Ascii.Zero;
    if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
    else if (digit === Ascii.Point - Ascii.Zero && pointAt < 0) pointAt = at;
    else break;
  }
  if (at - firstDigitAt === (pointAt < 0 ? 0 : 1)) return Number.NaN;

  let power = pointAt < 0 ? 0 : pointAt + 1 - at;
  if (at < end) power += parseExponent(bytes, at, end);
  let size: number;
  if (power <= 0 && power >= -22) size = mantissa / POWERS_OF_TEN[-power];
  else if (power > 0 && power <= 22) size = mantissa * POWERS_OF_TEN[power];
  else size = Number(`${mantissa}e${power}`);
  if (!Number.isFinite(size)) return Number.NaN;
  return negative ? -size : size;
}

/** What follows the digits: 0 for blanks, NaN for anything but an exponent. */
function parseExponent(bytes: Uint8Array, start: number, fieldEnd: number): number {
  let end = fieldEnd;
  while (end > start && bytes[end - 1] === Ascii.Space) end--;
  if (end === start) return 0;
  const hasLetter = isExponentLetter(bytes[start]);
  let at = hasLetter ? start + 1 : start;
  const sign = bytes[at];
  if (sign === Ascii.Minus || sign === Ascii.Plus || (hasLetter && sign === Ascii.Space)) at++;
  // Fortran drops the letter only to make room for a third digit.
  if (at === start || at >= end || (!hasLetter && end - at !== 3)) return Number.NaN;
  let exponent = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - Ascii.Zero;
    if (digit < 0 || digit > 9) return Number.NaN;
    exponent = exponent * 10 + digit;
  }
  return sign === Ascii.Minus ? -exponent : exponent;
}
