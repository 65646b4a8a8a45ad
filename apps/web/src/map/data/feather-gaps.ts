import type { Frame } from "./frames";

const REACH_NODES = 2;

/** Lowers the support beside missing values, where a layer would otherwise end in the grid's steps. */
export function featherGaps({ values, support }: Frame, columns: number): Frame {
  if (!values.some(Number.isNaN)) return { values, support };
  const feathered = support.map((share, node) => {
    if (share === 0) return 0;
    const column = node % columns;
    let missing = 0;
    for (let down = -REACH_NODES; down <= REACH_NODES; down++) {
      for (let across = -REACH_NODES; across <= REACH_NODES; across++) {
        const inRow = column + across >= 0 && column + across < columns;
        if (inRow && Number.isNaN(values[node + down * columns + across])) missing++;
      }
    }
    return share * Math.max(0, 1 - (2 * missing) / (2 * REACH_NODES + 1) ** 2);
  });
  return { values, support: feathered };
}
