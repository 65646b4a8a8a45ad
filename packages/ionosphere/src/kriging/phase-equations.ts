import { Cholesky, type SymmetricMatrix, Vectors } from "./cholesky";
import { Covariance } from "./covariance";
import { groupBy } from "./group-by";
import type { Hyperparameters } from "./kriging-model";
import type { ObservedRay } from "./ray";
import type { RayStore } from "./ray-store";
import { spreadRays } from "./spread-rays";

/** Shorter than the shortest arc that is kept by default. */
const STEP_SECONDS = 1080;
const BLOCK_RAYS = 80;
const PAST_RAYS = 150;
const PAST_STEPS = 20;

/** Normal equations for the offsets of the arcs that one block of time touches. */
export interface PhaseBlock {
  /** One ray of each arc. */
  arcs: ObservedRay[];
  /** Its last row is the right-hand side, negated. */
  gram: SymmetricMatrix;
  rays: number;
}

/**
 * What the smoothness of the ionosphere says about arc offsets. Each block of time is conditioned
 * on a thinned past instead of on all of it (Vecchia's approximation), so the cost is linear.
 */
export function phaseEquations(
  store: RayStore,
  stations: readonly number[],
  hyperparameters: Hyperparameters,
): PhaseBlock[] {
  const stride = Math.round(STEP_SECONDS / store.grid.stepSeconds);
  // Counted from the start of GPS time, so that neighbouring days share their epochs.
  const first =
    (stride - (Math.round(store.grid.startGps / store.grid.stepSeconds) % stride)) % stride;
  const blocks: PhaseBlock[] = [];
  let past: ObservedRay[] = [];
  let fresh: ObservedRay[] = [];
  for (let epoch = first; epoch < store.grid.count; epoch += stride) {
    fresh.push(...store.gather(stations, [epoch]));
    const isLast = epoch + stride >= store.grid.count;
    if (fresh.length < (isLast ? 1 : BLOCK_RAYS)) continue;
    const nowGps = fresh[0].timeGps;
    past = past.filter((ray) => nowGps - ray.timeGps <= PAST_STEPS * STEP_SECONDS);
    const given = spreadRays(past, PAST_RAYS, (ray) => nowGps - ray.timeGps);
    blocks.push(conditionalBlock(given, fresh, hyperparameters));
    past = [...given, ...fresh];
    fresh = [];
  }
  return blocks;
}

function conditionalBlock(
  given: readonly ObservedRay[],
  fresh: readonly ObservedRay[],
  hyperparameters: Hyperparameters,
): PhaseBlock {
  const rays = [...given, ...fresh];
  const rowsOfArcs = [...groupBy(rays.keys(), (i) => `${rays[i].station} ${rays[i].arc}`).values()];
  const columns = new Vectors(rowsOfArcs.length + 1, rays.length);
  rowsOfArcs.forEach((rows, column) => {
    for (const row of rows) columns.at(column)[row] = 1;
  });
  columns.at(rowsOfArcs.length).set(rays.map((ray) => ray.stecTecu));
  const factor = new Cholesky(new Covariance(hyperparameters, rays).matrix());
  // The data share the last group of columns, which must therefore start at the top.
  const firstRow = (column: number): number =>
    column + 4 > rowsOfArcs.length ? 0 : rowsOfArcs[column][0] & ~3;
  return {
    arcs: rowsOfArcs.map(([row]) => rays[row]),
    rays: fresh.length,
    gram: factor.whiten(columns, firstRow).gram(() => given.length),
  };
}
