import { BiasParameters, type NormalEquations, observe, robustVariance } from "./bias-parameters";
import { Cholesky, dot, SymmetricMatrix } from "./cholesky";
import type { LevelledArc } from "./levelled-arc";
import type { PhaseBlock } from "./phase-equations";

const ROBUST_PASSES = 3;
/** No amount of data narrows the error of taking a thick ionosphere for a few shells. */
const LEVEL_FLOOR_TECU = 0.5;

export interface BackboneCalibration {
  offsetsTecu: Map<LevelledArc, number>;
  /** Standard error of the mean of all offsets. */
  levelSigmaTecu: number;
}

/** A block that the `previous` solution shows to be rougher than the prior counts for less. */
function addPhase(
  { matrix, rhs }: NormalEquations,
  { gram, rays }: PhaseBlock,
  unknowns: number[],
  previous?: Float64Array,
): void {
  const { values, rowStart } = gram;
  let weight = 1;
  if (previous) {
    const offsets = [...unknowns.map((unknown) => previous[unknown]), 1];
    let squares = 0;
    offsets.forEach((offset, i) => {
      for (let j = 0; j <= i; j++)
        squares += (j < i ? 2 : 1) * offset * offsets[j] * values[rowStart[i] + j];
    });
    weight = rays / Math.max(rays, squares);
  }
  unknowns.forEach((unknown, i) => {
    rhs[unknown] -= weight * values[rowStart[unknowns.length] + i];
    for (let j = 0; j <= i; j++) matrix.add(unknown, unknowns[j], weight * values[rowStart[i] + j]);
  });
}

/**
 * Solves the phase's and the code's equations together. With `level`, another solution of the same
 * arcs, the mean offset is held to that one's, and their disagreement widens its sigma.
 */
export function calibrateBackbone(
  blocks: readonly PhaseBlock[],
  arcsByStation: readonly LevelledArc[][],
  level?: BackboneCalibration,
): BackboneCalibration {
  const blockArcs = blocks.map((block) =>
    block.arcs.map((ray) => arcsByStation[ray.station][ray.arc]),
  );
  // In order of their last block, arcs meet only near neighbours: the matrix is a band.
  const arcs = [...new Set(blockArcs.flat().reverse())].reverse();
  const unknownOf = new Map(arcs.map((arc, index) => [arc, index]));
  const blockUnknowns = blockArcs.map((list) => list.map((arc) => unknownOf.get(arc) ?? 0));
  const biases = new BiasParameters(arcs, arcs.length);
  const size = arcs.length + biases.firstPartner.length;
  const firstNonZero = new Int32Array(size).fill(size, 0, arcs.length);
  for (const unknowns of blockUnknowns) {
    const first = Math.min(...unknowns);
    for (const unknown of unknowns) firstNonZero[unknown] = Math.min(firstNonZero[unknown], first);
  }

  function adjust(previous?: Float64Array): { factor: Cholesky; solution: Float64Array } {
    const equations = {
      matrix: new SymmetricMatrix(size, firstNonZero),
      rhs: new Float64Array(size),
    };
    for (const [i, block] of blocks.entries())
      addPhase(equations, block, blockUnknowns[i], previous);
    biases.addPriors(equations, previous);
    arcs.forEach(({ tecuPerNs, levellingSigmaTecu }, arc) => {
      const residual = previous
        ? previous[arc] - biases.offsetTecu(arc, previous)
        : levellingSigmaTecu;
      const variance = robustVariance(levellingSigmaTecu ** 2, residual);
      observe(equations, [arc, ...biases.ofArc[arc]], [1, -tecuPerNs, -tecuPerNs], 0, variance);
    });
    const factor = new Cholesky(equations.matrix);
    return { factor, solution: factor.solve(equations.rhs) };
  }

  let { factor, solution } = adjust();
  for (let pass = 1; pass < ROBUST_PASSES; pass++) ({ factor, solution } = adjust(solution));
  const mean = new Float64Array(size).fill(1 / arcs.length, 0, arcs.length);
  const response = factor.solve(mean);
  const variance = dot(mean, response);
  const shiftTecu = arcs.reduce(
    (sum, arc, i) =>
      sum + ((level?.offsetsTecu.get(arc) ?? solution[i]) - solution[i]) / arcs.length,
    0,
  );
  return {
    offsetsTecu: new Map(
      arcs.map((arc, i) => [arc, solution[i] + (shiftTecu * response[i]) / variance]),
    ),
    levelSigmaTecu: Math.hypot(Math.sqrt(variance), shiftTecu / 2, LEVEL_FLOOR_TECU),
  };
}
