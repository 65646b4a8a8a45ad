import type { Basis, BasisFrame } from "./basis";
import { PowerBasis } from "./power-basis";

/** Every product of powers of latitude and of the solar hour angle, up to their orders. */
export function polynomialBasis(frame: BasisFrame): Basis {
  const powers: [number, number][] = [];
  for (let i = 0; i <= frame.basisSettings.latitudeOrder; i++) {
    for (let k = 0; k <= frame.basisSettings.hourAngleOrder; k++) powers.push([i, k]);
  }
  return new PowerBasis(frame, powers);
}
