import { groupBy } from "../group-by";
import { Cholesky, type SymmetricMatrix, Vectors } from "./cholesky";
import { Covariance } from "./covariance";
import type { Hyperparameters } from "./kriging-model";
import type { ObservedRay } from "./ray";
import type { TimeBlock } from "./time-blocks";

/** Normal equations for the offsets of the arcs that one block of time touches. */
export interface PhaseBlock {
  /** One ray of each arc. */
  arcs: ObservedRay[];
  /** Its last row is the right-hand side, negated. */
  gram: SymmetricMatrix;
  rays: number;
}

/** What the smoothness of the ionosphere says about arc offsets. */
export function phaseEquations(
  { given, fresh }: TimeBlock,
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
