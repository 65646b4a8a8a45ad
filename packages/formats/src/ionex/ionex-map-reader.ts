import type { Line } from "../text/line";
import type { WarningLog } from "../warning-log";
import { type IonexGrid, readAxis } from "./ionex-header";

const VALUES_PER_LINE = 16;
const VALUE_WIDTH = 5;
const MISSING = 9999;

/** Gathers the rows of one map. A damaged row becomes missing, since its values may have slid. */
export class IonexMapReader {
  readonly valuesTecu: Float32Array;
  epochGps = Number.NaN;
  private readonly rowsSeen = new Set<number>();
  private row: number | undefined;
  private filled = 0;

  constructor(
    readonly quantity: string,
    private readonly grid: IonexGrid,
    private readonly log: WarningLog,
  ) {
    const cells = grid.latitudes.count * grid.longitudes.count;
    this.valuesTecu = new Float32Array(cells).fill(Number.NaN);
  }

  startRow(line: Line): void {
    this.endRow(line);
    const { latitudes, longitudes } = this.grid;
    const offsetDeg = line.number(2, 6) - latitudes.firstDeg;
    const row = offsetDeg === 0 ? 0 : Math.round(offsetDeg / latitudes.stepDeg);
    const axis = readAxis(line, 8);
    const fits =
      row >= 0 &&
      row < latitudes.count &&
      Math.abs(row * latitudes.stepDeg - offsetDeg) < 0.051 &&
      axis?.firstDeg === longitudes.firstDeg &&
      axis.count === longitudes.count;
    if (fits && !this.rowsSeen.has(row)) {
      this.row = row;
      this.rowsSeen.add(row);
    } else this.log.add("skipped a row that is repeated or off the header's grid", line.lineNumber);
  }

  readValues(line: Line, exponent: number): void {
    if (this.row === undefined) return;
    const columns = this.grid.longitudes.count;
    const count = Math.min(VALUES_PER_LINE, columns - this.filled);
    const end = count * VALUE_WIDTH;
    if (line.length < end || !line.isBlank(end)) {
      this.dropRow(line);
      return;
    }
    const unitsPerTecu = 10 ** -exponent;
    const offset = this.row * columns + this.filled;
    for (let i = 0; i < count; i++) {
      const value = line.number(i * VALUE_WIDTH, VALUE_WIDTH);
      if (!Number.isInteger(value)) {
        this.log.add("took a value that is not a whole number as missing", line.lineNumber);
      } else if (value !== MISSING) this.valuesTecu[offset + i] = value / unitsPerTecu;
    }
    this.filled += count;
  }

  finish(line: Line): void {
    this.endRow(line);
    if (this.rowsSeen.size < this.grid.latitudes.count) {
      this.log.add("a map lacks rows; they are taken as missing", line.lineNumber);
    }
  }

  private endRow(line: Line): void {
    if (this.filled < this.grid.longitudes.count) this.dropRow(line);
    this.row = undefined;
    this.filled = 0;
  }

  private dropRow(line: Line): void {
    if (this.row === undefined) return;
    const columns = this.grid.longitudes.count;
    this.valuesTecu.fill(Number.NaN, this.row * columns, (this.row + 1) * columns);
    this.log.add("took a row with too few or too many values as missing", line.lineNumber);
    this.row = undefined;
  }
}
