// Records are stored two by two with their values interleaved, so that one read takes both.

import { addressOf } from "./arrays";
import { Lanes, mul, read, sub } from "./lanes";

export function recordAt(records: usize, index: i32, valuesPerRecord: i32): usize {
  return addressOf(records, (index & ~1) * valuesPerRecord + (index & 1));
}

export function valueAt(record: usize, value: i32): usize {
  return addressOf(record, 2 * value);
}

export function square(a: Lanes): Lanes {
  return mul(a, a);
}

/** The squared step from `a` to one of a record's values. */
export function apart(a: Lanes, record: usize, value: i32): Lanes {
  return square(sub(a, read(valueAt(record, value))));
}
