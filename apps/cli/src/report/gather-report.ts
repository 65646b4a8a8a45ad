import { InputError, type SatelliteId } from "@ionoscope/gnss";
import {
  type FittedModel,
  gimDifference,
  gimField,
  isRefused,
  type StationTracks,
  satellitesOf,
  selectSamples,
} from "@ionoscope/ionosphere";
import { fitNetwork, validateNetwork } from "@ionoscope/pipeline";
import type { StudyPreset } from "@ionoscope/simulator";
import type { Workbench } from "../actions/with-network";
import { basisSettingsOf, type ModelOptions } from "../options/model-options";
import { reporter } from "../terminal/reporter";
import type { Report } from "./report";
import { keptField } from "./station-curves";
import { takenEvenly } from "./taken-evenly";

interface StudyChoice extends ModelOptions {
  satellites?: SatelliteId[];
  plot?: SatelliteId[];
  preset?: StudyPreset;
}

/** Each costs a fit of the whole network, and more would tell little more. */
const MOST_LEFT_OUT = 10;

/** Runs the study. */
export async function gatherReport(
  { tracks, windows, products, runner }: Workbench,
  choice: StudyChoice,
): Promise<Omit<Report, "title" | "program" | "command" | "notes">> {
  const { satellites, preset } = choice;
  const basis = basisSettingsOf(choice);
  const kinds = choice.model.filter((kind) => kind !== "kriging");
  const codes = tracks.map(({ station }) => station.code);
  const inView = satellitesOf(tracks);
  for (const satellite of new Set([...(satellites ?? []), ...(choice.plot ?? [])])) {
    if (!inView.includes(satellite)) reporter.warn(`No station has samples of ${satellite}.`);
  }

  const satellitesByStation = satellites
    ? Object.fromEntries(codes.map((code) => [code, satellites]))
    : preset?.satellitesByStation;
  const settings = { ...basis, kinds, joint: false, satellitesByStation };
  const { studies } = await fitNetwork(
    { network: tracks, windows, settings, products },
    runner,
    reporter,
  );
  if (studies.every(({ fits }) => fits.length === 0)) {
    const [first] = studies.flatMap(({ refused }) => refused);
    throw new InputError(
      "NO_OBSERVATIONS",
      `Every fit was refused. ${first.station} ${first.kind}: ${first.refusal}`,
    );
  }

  const network = tracks
    .map((all) => selectSamples(all, { satellites }))
    .filter(({ arcs }) => arcs.length > 0);
  const jointKinds = choice.model.filter((kind) => kind === "kriging");
  const [{ krigedDays }, leftOut] = await Promise.all([
    fitNetwork(
      {
        network,
        windows,
        settings: { ...basis, kinds: jointKinds, joint: true },
        products,
        skipKrigingFigures: true,
      },
      runner,
      reporter,
    ),
    validateNetwork(
      {
        network,
        stations: network.length > 1 ? takenEvenly(codes, MOST_LEFT_OUT) : [],
        options: {
          kinds: choice.model,
          windows,
          basis,
          biases: products.biases,
          gim: products.gim,
          klobuchar: products.klobuchar,
        },
      },
      runner,
      reporter,
    ),
  ]);
  for (const { fit } of krigedDays) {
    if (isRefused(fit)) reporter.warn(`Kriging was refused. ${fit.refusal}`);
  }

  const hasGim = studies.some(({ fits }) => fits.some(({ gim }) => gim));
  const gim = hasGim ? gimField(products.gim) : undefined;
  const networkModels = krigedDays.flatMap(({ fit }) => (isRefused(fit) ? [] : fit));
  const samplesOf = ({ window }: FittedModel): StationTracks[] =>
    network.map((all) => selectSamples(all, { window }));
  return {
    span: { startGps: windows[0].startGps, endGps: windows[windows.length - 1].endGps },
    kinds,
    tracks,
    studies,
    networkModels,
    networkGim: gim
      ? networkModels.map((model) => gimDifference(keptField(model), gim, samplesOf(model)))
      : [],
    leftOut,
    gim,
    preset,
    plottedSatellites: choice.plot,
  };
}
