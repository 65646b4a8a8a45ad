import type { Basis, BasisFrame } from "./basis";
import { PowerBasis } from "./power-basis";

/** A constant and a slope in latitude and in sun-fixed longitude. */
export function planeBasis(frame: BasisFrame): Basis {
  return new PowerBasis(frame, [
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
}
