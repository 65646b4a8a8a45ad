import { WEAK_DILUTION } from "../classical/classical-warnings";
import { fitClassical } from "../classical/fit-classical";
import { type BasisSettings, isRefused, type RefusedFit } from "../models/fitted-model";
import type { Model } from "../models/model";
import { satellitesOf, selectSamples } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";
import type { SatelliteAdvice } from "./study";

/**
 * For a weak or refused fit, the left-out satellites that would lower its dilution, best first.
 * `chosen` and `available` list the same stations: the samples used, and all there are.
 */
export function satelliteAdvice(
  fit: Model | RefusedFit,
  chosen: readonly StationTracks[],
  available: readonly StationTracks[],
  basisSettings: BasisSettings,
): SatelliteAdvice[] {
  const { kind, window } = fit;
  const dilution = isRefused(fit) ? Infinity : (fit.dilution ?? 0);
  if (kind === "kriging" || dilution <= WEAK_DILUTION) return [];
  const used = chosen.map((tracks) => satellitesOf([tracks]));
  return satellitesOf(available)
    .filter((satellite) => !used.some((satellites) => satellites.includes(satellite)))
    .flatMap((satellite) => {
      const widened = available.map((tracks, index) =>
        selectSamples(tracks, { satellites: [...used[index], satellite] }),
      );
      const trial = fitClassical(kind, widened, window, basisSettings);
      return isRefused(trial) || trial.dilution >= dilution
        ? []
        : [{ satellite, dilution: trial.dilution }];
    })
    .sort((a, b) => a.dilution - b.dilution);
}
