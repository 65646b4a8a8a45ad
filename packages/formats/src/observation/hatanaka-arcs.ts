import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import { LOSS_OF_LOCK_BITS } from "./read-fields";
import type { RecordLayout } from "./record-layout";
import type { SatelliteRecord } from "./satellite-record";

const HIGHEST_ORDER = 9;
const TERMS_PER_COLUMN = HIGHEST_ORDER + 1;
const NO_ARC = -1;

/**
 * One satellite's running differences (Hatanaka 2008, Bulletin of the GSI 55). A field is empty for
 * a missing value, `n&value` to start an arc of order n, or else the arc's next difference, in
 * thousandths. Changes to the flags follow the fields.
 */
export class HatanakaArcs {
  /** The last epoch that had this satellite. */
  epochNumber = -1;
  /** By column: the last value, then its first, second and further differences. */
  private readonly terms: Float64Array;
  private readonly orders: Int8Array;
  private readonly ordersReached: Int8Array;
  private readonly lossOfLockFlags: Uint8Array;
  /** Version 1 blanks the flags of a missing value without saying so. */
  private readonly flagMaskWhenMissing: number;

  constructor(
    readonly layout: RecordLayout,
    isVersion1: boolean,
  ) {
    this.flagMaskWhenMissing = isVersion1 ? 0 : 1;
    const columns = layout.codes.length;
    this.terms = new Float64Array(columns * TERMS_PER_COLUMN);
    this.orders = new Int8Array(columns);
    this.ordersReached = new Int8Array(columns);
    this.lossOfLockFlags = new Uint8Array(columns);
  }

  reset(): void {
    this.orders.fill(NO_ARC);
    this.lossOfLockFlags.fill(0);
  }

  /** Fills the record from its line. False if the line is not a valid next step. */
  decode(line: Line, record: SatelliteRecord): boolean {
    const { bytes, end } = line;
    const { terms, orders, ordersReached, lossOfLockFlags, flagMaskWhenMissing } = this;
    const { fields, fieldCount } = this.layout;
    const { values, lostLock } = record;
    let at = line.start;
    let field = 0;
    for (let column = 0; column < fields.length; column++) {
      for (const wanted = fields[column]; field < wanted && at < end; at++) {
        if (bytes[at] === Ascii.Space) field++;
      }
      field++;
      values[column] = Number.NaN;
      if (at >= end || bytes[at] === Ascii.Space) {
        at++;
        orders[column] = NO_ARC;
        lossOfLockFlags[column] &= flagMaskWhenMissing;
        continue;
      }

      let order = ordersReached[column];
      if (at + 1 < end && bytes[at + 1] === Ascii.Ampersand) {
        const arcOrder = bytes[at] - Ascii.Zero;
        if (arcOrder < 0 || arcOrder > HIGHEST_ORDER) return false;
        orders[column] = arcOrder;
        order = 0;
        at += 2;
      } else if (orders[column] === NO_ARC) return false;
      else if (order < orders[column]) order++;
      ordersReached[column] = order;

      const negative = at < end && bytes[at] === Ascii.Minus;
      at += negative ? 1 : 0;
      let sum = 0;
      for (; at < end; at++) {
        const digit = bytes[at] - Ascii.Zero;
        if (digit < 0 || digit > 9) break;
        sum = sum * 10 + digit;
      }
      if (at < end && bytes[at] !== Ascii.Space) return false;
      at++;
      sum *= negative ? -1 : 1;

      const first = column * TERMS_PER_COLUMN;
      terms[first + order] = sum;
      for (let term = first + order - 1; term >= first; term--) {
        sum += terms[term];
        terms[term] = sum;
      }
      // No RINEX field holds more than 13 digits.
      if (!(Math.abs(sum) < 1e14)) return false;
      if (sum !== 0) values[column] = sum / 1000;
    }
    for (; field < fieldCount && at < end; at++) if (bytes[at] === Ascii.Space) field++;
    for (let column = 0; column < fields.length; column++) {
      const flagAt = at + 2 * fields[column];
      const change = flagAt < end ? bytes[flagAt] : Ascii.Space;
      const unchanged = lossOfLockFlags[column];
      const changed = LOSS_OF_LOCK_BITS[change];
      lossOfLockFlags[column] = change === Ascii.Space ? unchanged : changed;
      lostLock[column] |= lossOfLockFlags[column];
    }
    return true;
  }
}
