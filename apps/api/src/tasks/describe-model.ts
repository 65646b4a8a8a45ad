import type { GnssSystem } from "@ionoscope/gnss";
import type { BiasDatum, EstimatedBias } from "@ionoscope/ionosphere";
import { loadField, type ModelSource } from "./model-fields";

export interface ModelDetails {
  coefficients: { term: string; value: number; sigma: number }[];
  biases: EstimatedBias[];
  biasDatum: BiasDatum[];
}

/** The parts of a model that the catalogue does not hold. */
export async function describeModel(source: ModelSource): Promise<ModelDetails> {
  const { model } = await loadField(source);
  if (model.kind === "kriging") {
    return { coefficients: [], biases: model.biases, biasDatum: model.biasDatum };
  }
  return {
    coefficients: model.termNames.map((term, index) => ({
      term,
      value: model.coefficients[index],
      sigma: model.coefficientSigmas[index],
    })),
    biases: model.biases.map((bias) => ({ ...bias, system: bias.satellite[0] as GnssSystem })),
    biasDatum: [],
  };
}
