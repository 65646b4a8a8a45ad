import type { Basis, BasisFrame } from "./basis";
import { PowerBasis } from "./power-basis";

/** The plane and the three terms of second degree. */
export function quadraticBasis(frame: BasisFrame): Basis {
  return new PowerBasis(frame, [
    [0, 0],
    [1, 0],
    [0, 1],
    [2, 0],
    [0, 2],
    [1, 1],
  ]);
}
