import { type LatLon, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import { groupBy } from "../group-by";
import type { Points } from "../models/tec-field";
import { RecentCache } from "./recent-cache";

const STEP_SECONDS = 300;
const CACHED_STEPS = 320;
/** A node is NaN until it is wanted, and this until it is computed. */
const WANTED = Number.POSITIVE_INFINITY;

/** The nodes at one time. */
interface Sheet {
  step: number;
  rows: Float64Array[];
  wanted: { row: number; column: number }[];
}

/** Catmull-Rom: passes through `b` at 0 and `c` at 1, with a continuous slope. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/**
 * Interpolates a costly function of place and time between nodes, which it computes on first use.
 * Rows have fewer nodes toward the poles, so nodes are equally far apart everywhere.
 */
export class Lattice {
  private readonly sheets = new RecentCache<number, Sheet>(CACHED_STEPS);
  private readonly lastRow: number;
  private readonly columns: number[];

  constructor(
    private readonly stepDeg: number,
    private readonly compute: (places: LatLon[], timeGps: number) => Float64Array,
  ) {
    this.lastRow = Math.round(180 / stepDeg);
    this.columns = Array.from({ length: this.lastRow + 1 }, (_, row) => {
      const nodes = (360 / stepDeg) * Math.sin(row * stepDeg * RADIANS_PER_DEGREE);
      return 4 * Math.ceil(nodes / 4 + 1);
    });
  }

  /** Writes the values at some `rows` of `points`, which must be valid, to those rows of `values`. */
  interpolate(points: Points, rows: readonly number[], values: Float64Array): void {
    const { timeGps, latitudeDeg, longitudeDeg } = points;
    const byStep = groupBy(rows, (row) => Math.floor(timeGps[row] / STEP_SECONDS));
    // In order of time, since `compute` has to prepare for each.
    for (const [step, group] of [...byStep].sort(([a], [b]) => a - b)) {
      const [before, after] = [step, step + 1].map((at) =>
        this.sheets.get(at, () => ({ step: at, rows: [], wanted: [] })),
      );
      const valueAt = (row: number): number => {
        const fraction = timeGps[row] / STEP_SECONDS - step;
        const first = this.onSheet(before, latitudeDeg[row], longitudeDeg[row]);
        if (fraction === 0) return first;
        return (
          first + fraction * (this.onSheet(after, latitudeDeg[row], longitudeDeg[row]) - first)
        );
      };
      // The first pass finds the nodes that are missing, which cost far less when computed together.
      for (const row of group) values[row] = valueAt(row);
      this.computeWanted(before);
      this.computeWanted(after);
      for (const row of group) if (!Number.isFinite(values[row])) values[row] = valueAt(row);
    }
  }

  private onSheet(sheet: Sheet, latitudeDeg: number, longitudeDeg: number): number {
    const place = (latitudeDeg + 90) / this.stepDeg;
    const row = Math.min(Math.floor(place), this.lastRow - 1);
    const turns = longitudeDeg / 360;
    return cubic(
      this.alongRow(sheet, row - 1, turns),
      this.alongRow(sheet, row, turns),
      this.alongRow(sheet, row + 1, turns),
      this.alongRow(sheet, row + 2, turns),
      place - row,
    );
  }

  private alongRow(sheet: Sheet, row: number, turns: number): number {
    if (row < 0 || row > this.lastRow) {
      return this.alongRow(sheet, row < 0 ? 1 : this.lastRow - 1, turns + 0.5);
    }
    const count = this.columns[row];
    sheet.rows[row] ??= new Float64Array(count).fill(Number.NaN);
    const nodes = sheet.rows[row];
    const place = (turns - Math.floor(turns)) * count;
    const column = Math.floor(place);
    const a = column === 0 ? count - 1 : column - 1;
    const b = a + 1 === count ? 0 : a + 1;
    const c = b + 1 === count ? 0 : b + 1;
    const d = c + 1 === count ? 0 : c + 1;
    const value = cubic(nodes[a], nodes[b], nodes[c], nodes[d], place - column);
    if (Number.isNaN(value)) {
      want(sheet, row, a);
      want(sheet, row, b);
      want(sheet, row, c);
      want(sheet, row, d);
    }
    return value;
  }

  private computeWanted({ step, rows, wanted }: Sheet): void {
    if (wanted.length === 0) return;
    const places = wanted.map(({ row, column }) => ({
      latitudeDeg: row * this.stepDeg - 90,
      longitudeDeg: (360 * column) / this.columns[row],
    }));
    const values = this.compute(places, step * STEP_SECONDS);
    wanted.splice(0).forEach(({ row, column }, i) => {
      rows[row][column] = values[i];
    });
  }
}

function want({ rows, wanted }: Sheet, row: number, column: number): void {
  if (!Number.isNaN(rows[row][column])) return;
  rows[row][column] = WANTED;
  wanted.push({ row, column });
}
