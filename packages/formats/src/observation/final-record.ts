import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import { FIELD_BYTES, VALUE_BYTES } from "./read-fields";
import type { SatelliteRecord } from "./satellite-record";

/**
 * Tells a file that is cut off in its very last record from one that only lacks its last line end
 * or blank lines: by whether the record reaches as far as the same satellite's did before.
 */
export class FinalRecord {
  private record: SatelliteRecord | undefined = undefined;
  private fieldsFilled = 0;
  private fieldsFilledBefore: number | undefined = undefined;
  private endsInValue = false;

  /** Starts on the last record of an epoch. */
  begin(record: SatelliteRecord | undefined): void {
    this.fieldsFilledBefore = record === this.record ? this.fieldsFilled : undefined;
    this.record = record;
    this.fieldsFilled = 0;
    this.endsInValue = false;
  }

  note(line: Line, column: number, firstField: number): void {
    let length = line.length - column;
    while (length > 0 && line.byteAt(column + length - 1) === Ascii.Space) length--;
    this.endsInValue =
      !line.terminated &&
      (length < 0 || (length % FIELD_BYTES > 0 && length % FIELD_BYTES < VALUE_BYTES));
    if (length > 0) this.fieldsFilled = firstField + Math.ceil(length / FIELD_BYTES);
  }

  /** `fieldsIfUnknown` is how far the record must reach if there is none to compare it with. */
  looksWhole(fieldsIfUnknown: number): boolean {
    return !this.endsInValue && this.fieldsFilled >= (this.fieldsFilledBefore ?? fieldsIfUnknown);
  }
}
