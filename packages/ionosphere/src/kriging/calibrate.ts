import { centreOf } from "@ionoscope/gnss";
import { groupBy } from "../group-by";
import { type BackboneCalibration, calibrateBackbone } from "./calibrate-backbone";
import { estimateHyperparameters } from "./estimate-hyperparameters";
import { levelPrior } from "./hyperparameter-priors";
import type { Hyperparameters, KrigingRegion } from "./kriging-model";
import type { LevelledArc } from "./levelled-arc";
import { phaseEquations } from "./phase-equations";
import type { RayStore } from "./ray-store";
import { chooseBackbone, farthestFirst, splitIntoRegions } from "./regions";
import { type CalibratedArc, type SeparatedBiases, separateBiases } from "./separate-biases";
import { tieStation } from "./tie-station";
import { timeBlocks } from "./time-blocks";

export interface Calibration {
  regions: KrigingRegion[];
  /** One for each constellation and code pair. */
  signals: SeparatedBiases[];
}

/** Finds the hyperparameters, the biases and the arcs' offsets, which it writes into `store`. */
export function calibrate(store: RayStore, arcsByStation: readonly LevelledArc[][]): Calibration {
  const parts = splitIntoRegions(store).map((stations) =>
    calibrateRegion(store, stations, arcsByStation),
  );
  const bySignal = groupBy(
    parts.flatMap(({ arcs }) => arcs).sort((a, b) => a.station - b.station),
    ({ satellite, codes }) => `${satellite[0]} ${codes}`,
  );
  const signals = [...bySignal.keys()].sort().map((key) => {
    const arcs = bySignal.get(key) ?? [];
    const separated = separateBiases(arcs);
    arcs.forEach(({ station, arc, offsetTecu, variance, levellingSigmaTecu }, i) => {
      const codeShare = variance / (variance + levellingSigmaTecu ** 2);
      store.stations[station].arcs[arc].offsetTecu +=
        codeShare * (separated.offsetsTecu[i] - offsetTecu);
    });
    return separated;
  });
  return { regions: parts.map(({ region }) => region), signals };
}

/** A backbone of stations is solved jointly; the others are tied to it, from sparse to dense. */
function calibrateRegion(
  store: RayStore,
  stations: readonly number[],
  arcsByStation: readonly LevelledArc[][],
): { region: KrigingRegion; arcs: CalibratedArc[] } {
  const backbone = chooseBackbone(store, stations);
  const hyperparameters = estimateHyperparameters(store, backbone);
  const blocks = timeBlocks(store, backbone);
  const solve = (prior: Hyperparameters, level?: BackboneCalibration): BackboneCalibration =>
    calibrateBackbone(
      blocks.map((block) => phaseEquations(block, prior)),
      arcsByStation,
      level,
    );
  const { offsetsTecu, levelSigmaTecu } = solve(
    hyperparameters,
    solve(levelPrior(hyperparameters)),
  );
  for (const [{ station, arc }, offsetTecu] of offsetsTecu)
    store.stations[station].arcs[arc].offsetTecu = offsetTecu;

  const calibrated = new Map<number, Hyperparameters>(
    backbone.map((station) => [station, hyperparameters]),
  );
  const order = [
    ...backbone,
    ...farthestFirst(store, stations, backbone).map(({ station }) => station),
  ];
  const arcs = order.flatMap((station) => {
    const variances = calibrated.has(station) ? undefined : tieStation(store, station, calibrated);
    calibrated.set(station, hyperparameters);
    const rays = store.stations[station];
    return arcsByStation[station]
      .map((arc) => ({
        ...arc,
        stationCode: rays.station.code,
        offsetTecu: rays.arcs[arc.arc].offsetTecu,
        variance: variances?.get(arc.arc) ?? 0,
        levelSigmaTecu,
      }))
      .filter(({ offsetTecu }) => !Number.isNaN(offsetTecu));
  });
  const members = stations.map((station) => store.stations[station].station);
  return {
    region: {
      centre: centreOf(members),
      stations: members.map(({ code }) => code),
      hyperparameters,
      levelSigmaTecu,
    },
    arcs,
  };
}
