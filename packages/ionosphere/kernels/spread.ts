// A candidate is a record of seven coordinates, a weight, and room for a score.

import { get, set } from "./arrays";
import { add, allAtLeast, LANES, min, mul, read, readSplat, splat, write } from "./lanes";
import { apart, recordAt, valueAt } from "./pairs";

const WEIGHT = 7;
const SCORE = 8;
const VALUES = 9;

/** Lowers each score to the weighted squared distance from `taken`, and finds the highest left. */
function lowerScores(candidates: usize, count: i32, taken: i32): i32 {
  const a = recordAt(candidates, taken, VALUES);
  const a0 = readSplat(valueAt(a, 0));
  const a1 = readSplat(valueAt(a, 1));
  const a2 = readSplat(valueAt(a, 2));
  const a3 = readSplat(valueAt(a, 3));
  const a4 = readSplat(valueAt(a, 4));
  const a5 = readSplat(valueAt(a, 5));
  const a6 = readSplat(valueAt(a, 6));
  let best = 0;
  let bestScore: f64 = -1;
  for (let i = 0; i < count; i += LANES) {
    const b = recordAt(candidates, i, VALUES);
    let squared = add(apart(a6, b, 6), apart(a5, b, 5));
    squared = add(add(squared, apart(a4, b, 4)), apart(a3, b, 3));
    squared = add(add(squared, apart(a2, b, 2)), apart(a1, b, 1));
    squared = add(squared, apart(a0, b, 0));
    const scores = valueAt(b, SCORE);
    const lowered = min(read(scores), mul(squared, read(valueAt(b, WEIGHT))));
    write(scores, lowered);
    if (allAtLeast(splat(bestScore), lowered)) continue;
    for (let lane = 0; lane < LANES && i + lane < count; lane++) {
      if (get(scores, lane) <= bestScore) continue;
      best = i + lane;
      bestScore = get(scores, lane);
    }
  }
  return best;
}

/** Writes the indices of `budget` candidates: `first`, then each time the farthest from all taken. */
export function spread(
  candidates: usize,
  count: i32,
  first: i32,
  budget: i32,
  chosen: usize,
): void {
  for (let i = 0; i < count; i++) set(valueAt(recordAt(candidates, i, VALUES), SCORE), 0, Infinity);
  for (let taken = 0, next = first; taken < budget; taken++) {
    set(chosen, taken, next);
    set(valueAt(recordAt(candidates, next, VALUES), SCORE), 0, -1);
    next = lowerScores(candidates, count, next);
  }
}
