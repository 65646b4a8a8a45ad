import { type Basis, type BasisFrame, powerBasis } from "./basis";

/** A constant and a slope in latitude and in sun-fixed longitude. */
export function planeBasis(frame: BasisFrame): Basis {
  return powerBasis(frame, [
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
}
