import type { ClassicalKind } from "../models/fitted-model";
import type { Basis, BasisFrame } from "./basis";
import { harmonicBasis } from "./harmonic";
import { planeBasis } from "./plane";
import { polynomialBasis } from "./polynomial";
import { quadraticBasis } from "./quadratic";

export const CLASSICAL_BASES: Record<ClassicalKind, (frame: BasisFrame) => Basis> = {
  plane: planeBasis,
  quadratic: quadraticBasis,
  harmonic: harmonicBasis,
  polynomial: polynomialBasis,
};
