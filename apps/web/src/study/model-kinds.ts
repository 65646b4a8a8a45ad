import type { ModelKind } from "../graphql/graphql";

export const CLASSICAL_KINDS = ["plane", "quadratic", "harmonic", "polynomial"] as const;

export const MODEL_KINDS = [...CLASSICAL_KINDS, "kriging"] as const;

/** From Okabe and Ito's palette for colour-blind readers; visible on both themes. */
export const KIND_COLOURS: Record<ModelKind, string> = {
  plane: "#e6a700",
  quadratic: "#00a878",
  harmonic: "#cc79a7",
  polynomial: "#e0561b",
  kriging: "#3d8be0",
};
