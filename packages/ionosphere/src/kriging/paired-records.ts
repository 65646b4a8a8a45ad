/** Records of equal length as the kernels read them: two by two, with their values interleaved. */
export class PairedRecords {
  readonly values: Float64Array;

  constructor(
    readonly count: number,
    readonly valuesPerRecord: number,
  ) {
    this.values = new Float64Array((count + (count & 1)) * valuesPerRecord);
  }

  get(record: number, value: number): number {
    return this.values[this.indexOf(record, value)];
  }

  set(record: number, value: number, to: number): void {
    this.values[this.indexOf(record, value)] = to;
  }

  private indexOf(record: number, value: number): number {
    return (record & ~1) * this.valuesPerRecord + (record & 1) + 2 * value;
  }
}
