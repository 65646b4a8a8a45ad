interface Bracket {
  before: number;
  after: number;
  /** How far the time lies from `before` (0) toward `after` (1). */
  share: number;
}

/** The two of the ascending times that lie round a time. The ends hold for `reachSeconds`. */
export function bracket(
  times: ArrayLike<number>,
  time: number,
  reachSeconds: number,
): Bracket | undefined {
  let [before, after] = [0, times.length - 1];
  if (!(time >= times[before] - reachSeconds && time <= times[after] + reachSeconds))
    return undefined;
  if (time <= times[before]) return { before, after: before, share: 0 };
  if (time >= times[after]) return { before: after, after, share: 0 };
  while (after - before > 1) {
    const middle = (before + after) >> 1;
    if (times[middle] <= time) before = middle;
    else after = middle;
  }
  if (times[before] === time) return { before, after: before, share: 0 };
  return { before, after, share: (time - times[before]) / (times[after] - times[before]) };
}

/** Linear between the two. Where one is missing, the nearer stands, missing or not. */
export function blend(before: number, after: number, share: number): number {
  const value = before + share * (after - before);
  if (!Number.isNaN(value)) return value;
  return share < 0.5 ? before : after;
}

export function valueIn(values: ArrayLike<number | null>, at: Bracket | undefined): number {
  return at
    ? blend(values[at.before] ?? Number.NaN, values[at.after] ?? Number.NaN, at.share)
    : Number.NaN;
}
