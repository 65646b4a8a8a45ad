import type { SatelliteId } from "../satellite";
import {
  compareNumberLists,
  countUpTo,
  fitPiece,
  isNavigationOrbitRadius,
  type OrbitPiece,
  type PiecewiseOrbit,
} from "./orbit-piece";
import type { PreciseOrbitTable, TabulatedOrbit } from "./precise-orbit-table";

export const LAGRANGE_NODES = 10;
/** Beyond it, the polynomial strays from the orbit by kilometres. */
export const LONGEST_ORBIT_INTERVAL_SECONDS = 3600;
/** Extrapolation includes its last instant, 24:00, although windows are half-open. */
const INSTANT_SECONDS = 1e-6;

interface Product extends TabulatedOrbit {
  table: PreciseOrbitTable;
}

interface Node {
  timeGps: number;
  product: Product;
  epoch: number;
  /** The longest interval of any product that covers this time without a hole. */
  spacingSeconds: number;
}

/** Nodes with no gap between them, and the span that they serve. */
interface Run {
  nodes: Node[];
  timesGps: number[];
  startGps: number;
  endGps: number;
  pieces: (OrbitPiece | undefined)[];
}

const intervalOf = (node: Node): number => node.product.table.intervalSeconds;

function adjoin(earlier: Node, later: Node): boolean {
  return (
    later.timeGps - earlier.timeGps <= 1.5 * Math.max(earlier.spacingSeconds, later.spacingSeconds)
  );
}

/** A later start wins, since the far end of an earlier product may be a prediction. */
function comparePreference(a: Product, b: Product): number {
  return (
    b.table.epochsGps[0] - a.table.epochsGps[0] ||
    a.table.intervalSeconds - b.table.intervalSeconds ||
    compareNumberLists(a.table.epochsGps, b.table.epochsGps) ||
    compareNumberLists(a.positionsM, b.positionsM) ||
    compareNumberLists(a.clockOffsetsSeconds, b.clockOffsetsSeconds)
  );
}

/** Each product adds nodes only where those preferred to it have none. */
function joinNodes(products: Product[]): Node[] {
  let nodes: Node[] = [];
  for (const product of products.sort(comparePreference)) {
    const { positionsM: xyz, table } = product;
    const added: Node[] = [];
    let next = 0;
    let lastValidGps = Number.NEGATIVE_INFINITY;
    for (let epoch = 0; epoch < table.epochsGps.length; epoch++) {
      if (!isNavigationOrbitRadius(xyz[3 * epoch], xyz[3 * epoch + 1], xyz[3 * epoch + 2]))
        continue;
      const timeGps = table.epochsGps[epoch];
      const spacingSeconds = table.intervalSeconds;
      const isUnbroken = timeGps - lastValidGps <= 1.5 * spacingSeconds;
      lastValidGps = timeGps;
      for (; next < nodes.length && nodes[next].timeGps < timeGps; next++) {
        // A short hole in a dense product is none where a sparser one runs through it.
        const passed = nodes[next];
        if (isUnbroken) passed.spacingSeconds = Math.max(passed.spacingSeconds, spacingSeconds);
      }
      const before = next > 0 ? nodes[next - 1] : undefined;
      const after = next < nodes.length ? nodes[next] : undefined;
      if (before && after && adjoin(before, after)) continue;
      // Two nodes close together would magnify the small difference between their products.
      const crowds = (node: Node | undefined): boolean =>
        node !== undefined &&
        Math.abs(node.timeGps - timeGps) < Math.min(spacingSeconds, intervalOf(node)) / 2;
      if (crowds(before) || crowds(after)) continue;
      added.push({ timeGps, product, epoch, spacingSeconds });
    }
    nodes = nodes.length === 0 ? added : nodes.concat(added).sort((a, b) => a.timeGps - b.timeGps);
  }
  return nodes;
}

/** A run reaches one interval past the end of a file, but not into a hole within one. */
function splitIntoRuns(nodes: Node[]): Run[] {
  const runs: Run[] = [];
  let start = 0;
  for (let end = 1; end <= nodes.length; end++) {
    if (end < nodes.length && adjoin(nodes[end - 1], nodes[end])) continue;
    if (end - start >= LAGRANGE_NODES) {
      const [first, last] = [nodes[start], nodes[end - 1]];
      const endsFile = last.epoch === last.product.table.epochsGps.length - 1;
      const own = nodes.slice(start, end);
      runs.push({
        nodes: own,
        timesGps: own.map((node) => node.timeGps),
        startGps: Math.max(
          first.timeGps - (first.epoch === 0 ? intervalOf(first) : 0),
          runs.at(-1)?.endGps ?? -Infinity,
        ),
        endGps: last.timeGps + (endsFile ? intervalOf(last) : 0) + INSTANT_SECONDS,
        pieces: new Array(own.length + 1),
      });
    }
    start = end;
  }
  return runs;
}

const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The piece that follows the run's first `passed` nodes. */
function interpolate(run: Run, passed: number): OrbitPiece {
  const { nodes, timesGps } = run;
  const first = clamp(passed - LAGRANGE_NODES / 2, 0, nodes.length - LAGRANGE_NODES);
  const positionsM: number[] = [];
  for (let i = first; i < first + LAGRANGE_NODES; i++) {
    const xyz = nodes[i].product.positionsM;
    const at = 3 * nodes[i].epoch;
    positionsM.push(xyz[at], xyz[at + 1], xyz[at + 2]);
  }
  return fitPiece(
    passed === 0 ? run.startGps : Math.max(run.startGps, timesGps[passed - 1]),
    passed === nodes.length ? run.endGps : timesGps[passed],
    timesGps.slice(first, first + LAGRANGE_NODES),
    positionsM,
  );
}

/** One satellite from any number of SP3 tables, in any order. */
export class PreciseOrbit implements PiecewiseOrbit {
  private readonly runs: Run[];
  private readonly startsGps: number[];

  constructor(satellite: SatelliteId, tables: readonly PreciseOrbitTable[]) {
    const products = tables.flatMap((table) => {
      const orbit = table.satellites.get(satellite);
      const isDense = table.intervalSeconds <= LONGEST_ORBIT_INTERVAL_SECONDS;
      return orbit && isDense ? [{ ...orbit, table }] : [];
    });
    this.runs = splitIntoRuns(joinNodes(products));
    this.startsGps = this.runs.map((run) => run.startGps);
  }

  pieceAt(timeGps: number): OrbitPiece | undefined {
    const run = this.runAt(timeGps);
    if (!run) return undefined;
    const passed = countUpTo(run.timesGps, timeGps);
    run.pieces[passed] ??= interpolate(run, passed);
    return run.pieces[passed];
  }

  clockOffsetSeconds(timeGps: number): number {
    const run = this.runAt(timeGps);
    if (!run) return Number.NaN;
    const next = clamp(countUpTo(run.timesGps, timeGps), 1, run.nodes.length - 1);
    const [before, after] = [run.nodes[next - 1], run.nodes[next]];
    const share = (timeGps - before.timeGps) / (after.timeGps - before.timeGps);
    return (
      (1 - share) * before.product.clockOffsetsSeconds[before.epoch] +
      share * after.product.clockOffsetsSeconds[after.epoch]
    );
  }

  /** Another product's piece, cut to the gap in this orbit that holds `timeGps`. */
  outside(piece: OrbitPiece, timeGps: number): OrbitPiece {
    if (this.runs.length === 0) return piece;
    const started = countUpTo(this.startsGps, timeGps);
    return {
      ...piece,
      startGps: Math.max(piece.startGps, this.runs[started - 1]?.endGps ?? -Infinity),
      endGps: Math.min(piece.endGps, this.runs[started]?.startGps ?? Infinity),
    };
  }

  private runAt(timeGps: number): Run | undefined {
    const started = countUpTo(this.startsGps, timeGps);
    if (started === 0) return undefined;
    const run = this.runs[started - 1];
    return timeGps < run.endGps ? run : undefined;
  }
}
