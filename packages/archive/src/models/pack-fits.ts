import type { TimeWindow } from "@ionoscope/gnss";
import {
  type GimDifference,
  isRefused,
  type Model,
  type ModelKind,
  type RefusedFit,
} from "@ionoscope/ionosphere";
import { sha256Of } from "../store/hashes";
import { encodeModels } from "../store/models-file";

export interface Fit {
  model: Model | RefusedFit;
  gim: GimDifference | null;
}

/** Fits as they leave a worker thread: one file of models, and what the catalogue says of each. */
export interface PackedFits {
  bytes: Uint8Array | null;
  entries: {
    kind: ModelKind;
    window: TimeWindow;
    summaryJson: string;
    revision: string | null;
    fileIndex: number | null;
  }[];
}

export function packFits(fits: readonly Fit[]): PackedFits {
  const models: Model[] = [];
  const entries = fits.map(({ model, gim }) => {
    const { kind, window, stations } = model;
    if (isRefused(model)) {
      const summaryJson = JSON.stringify({ stations, refusal: model.refusal });
      return { kind, window, summaryJson, revision: null, fileIndex: null };
    }
    const { satellites, simulated, observations, m0Tecu, meanVtecTecu, dilution, warnings } = model;
    const figures = { observations, m0Tecu, meanVtecTecu, dilution, gim };
    return {
      kind,
      window,
      summaryJson: JSON.stringify({ stations, satellites, simulated, ...figures, warnings }),
      revision: sha256Of(encodeModels([model])).slice(0, 24),
      fileIndex: models.push(model) - 1,
    };
  });
  return { bytes: models.length > 0 ? encodeModels(models) : null, entries };
}
