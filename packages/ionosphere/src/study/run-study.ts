import type { CodeBias, TecMaps } from "@ionoscope/gnss";
import { fitClassical } from "../classical/fit-classical";
import { gimDifferences } from "../comparison/gim-difference";
import { gimField } from "../comparison/gim-field";
import { fitKriging } from "../kriging/fit-kriging";
import { isRefused, type ModelKind } from "../models/fitted-model";
import { fieldOf } from "../models/model";
import { selectSamples } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";
import { crossScores } from "./cross-scores";
import { satelliteAdvice } from "./satellite-advice";
import type { Study, StudyFit, StudySettings } from "./study";

export interface StudyProducts {
  gim: readonly TecMaps[];
  biases: readonly CodeBias[];
}

/** Fits each model to each station, or to all together, and compares the fits. */
export function runStudy(
  network: readonly StationTracks[],
  settings: StudySettings,
  products: StudyProducts,
): Study {
  const { window } = settings;
  const available = network.map((tracks) => selectSamples(tracks, { window }));
  const chosen = available.map((tracks) => {
    const satellites = settings.satellitesByStation?.[tracks.station.code];
    return satellites ? selectSamples(tracks, { satellites }) : tracks;
  });
  const gim = products.gim.length > 0 ? gimField(products.gim) : undefined;
  const study: Study = { settings, tracks: chosen, fits: [], refused: [], cross: [] };

  const fitGroup = (station: string | null, kinds: readonly ModelKind[]): void => {
    const inGroup = (tracks: StationTracks): boolean =>
      station === null || tracks.station.code === station;
    const group = chosen.filter(inGroup);
    const fitted: Omit<StudyFit, "gim">[] = [];
    for (const kind of kinds) {
      const fit =
        kind === "kriging"
          ? fitKriging(group, window, { biases: products.biases })
          : fitClassical(kind, group, window, settings);
      const advice = satelliteAdvice(fit, group, available.filter(inGroup), settings);
      if (isRefused(fit)) study.refused.push({ ...fit, station, advice });
      else fitted.push({ station, model: fit, advice });
    }
    const differences =
      gim && fitted.length > 0
        ? gimDifferences(
            fitted.map(({ model }) => fieldOf(model)),
            gim,
            group,
          )
        : [];
    study.fits.push(...fitted.map((fit, index) => ({ ...fit, gim: differences[index] ?? null })));
  };
  const classicalKinds = settings.kinds.filter((kind) => kind !== "kriging");
  for (const station of settings.joint ? [null] : chosen.map((tracks) => tracks.station.code)) {
    fitGroup(station, classicalKinds);
  }
  if (settings.kinds.includes("kriging")) fitGroup(null, ["kriging"]);
  if (!settings.skipCross) study.cross = crossScores(study.fits, chosen);
  return study;
}
