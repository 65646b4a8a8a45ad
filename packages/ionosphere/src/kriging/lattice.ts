import { type LatLon, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import { RecentCache } from "./recent-cache";

const STEP_SECONDS = 300;
const NODES_PER_BATCH = 4;
const CACHED_TIMES = 320;

/** Catmull-Rom: passes through `b` at 0 and `c` at 1, with a continuous slope. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/**
 * Interpolates a costly function of place and time between nodes, which it computes on first use.
 * Rows have fewer nodes toward the poles, so nodes are equally far apart everywhere.
 */
export class Lattice {
  private readonly times = new RecentCache<number, Float64Array[]>(CACHED_TIMES);
  private readonly lastRow: number;
  private readonly columns: number[];

  constructor(
    private readonly stepDeg: number,
    private readonly compute: (places: LatLon[], timeGps: number) => Float64Array,
  ) {
    this.lastRow = Math.round(180 / stepDeg);
    this.columns = Array.from({ length: this.lastRow + 1 }, (_, row) => {
      const nodes = (360 / stepDeg) * Math.sin(row * stepDeg * RADIANS_PER_DEGREE);
      return NODES_PER_BATCH * Math.ceil((nodes + 4) / NODES_PER_BATCH);
    });
  }

  at(timeGps: number, latitudeDeg: number, longitudeDeg: number): number {
    const step = Math.floor(timeGps / STEP_SECONDS);
    const fraction = timeGps / STEP_SECONDS - step;
    const before = this.atStep(step, latitudeDeg, longitudeDeg);
    if (fraction === 0) return before;
    return before + fraction * (this.atStep(step + 1, latitudeDeg, longitudeDeg) - before);
  }

  private atStep(step: number, latitudeDeg: number, longitudeDeg: number): number {
    const rows = this.times.get(step, () => []);
    const place = (latitudeDeg + 90) / this.stepDeg;
    const row = Math.min(Math.floor(place), this.lastRow - 1);
    return cubic(
      this.alongRow(rows, step, row - 1, longitudeDeg),
      this.alongRow(rows, step, row, longitudeDeg),
      this.alongRow(rows, step, row + 1, longitudeDeg),
      this.alongRow(rows, step, row + 2, longitudeDeg),
      place - row,
    );
  }

  private alongRow(rows: Float64Array[], step: number, row: number, longitudeDeg: number): number {
    if (row < 0 || row > this.lastRow) {
      return this.alongRow(rows, step, row < 0 ? 1 : this.lastRow - 1, longitudeDeg + 180);
    }
    const count = this.columns[row];
    rows[row] ??= new Float64Array(count).fill(Number.NaN);
    const nodes = rows[row];
    const turns = longitudeDeg / 360;
    const place = (turns - Math.floor(turns)) * count;
    const column = Math.floor(place);
    const first = (column + count - 1) % count;
    const last = (column + 2) % count;
    if (Number.isNaN(nodes[first])) this.fill(nodes, step, row, first);
    if (Number.isNaN(nodes[last])) this.fill(nodes, step, row, last);
    return cubic(
      nodes[first],
      nodes[column % count],
      nodes[(column + 1) % count],
      nodes[last],
      place - column,
    );
  }

  private fill(nodes: Float64Array, step: number, row: number, column: number): void {
    const first = column - (column % NODES_PER_BATCH);
    const places = Array.from({ length: NODES_PER_BATCH }, (_, i) => ({
      latitudeDeg: row * this.stepDeg - 90,
      longitudeDeg: (360 * (first + i)) / nodes.length,
    }));
    nodes.set(this.compute(places, step * STEP_SECONDS), first);
  }
}
