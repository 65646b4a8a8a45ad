import { type Basis, type BasisFrame, powerBasis } from "./basis";

/** The plane and the three terms of second degree. */
export function quadraticBasis(frame: BasisFrame): Basis {
  return powerBasis(frame, [
    [0, 0],
    [1, 0],
    [0, 1],
    [2, 0],
    [0, 2],
    [1, 1],
  ]);
}
