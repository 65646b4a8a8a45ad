import { formatGpsTime, type TimeWindow } from "@ionoscope/gnss";
import {
  type GimDifference,
  isRefused,
  type Model,
  type RefusedFit,
  type SatelliteAdvice,
  type WindowFigures,
} from "@ionoscope/ionosphere";
import type { NetworkFits } from "@ionoscope/pipeline";

interface Span {
  start: string;
  end: string;
}

export interface FitRow extends Span {
  station: string | null;
  model: string;
  simulated: boolean;
  observations: number;
  m0: number;
  meanVtec: number;
  dilution: number | null;
  warnings: string[];
  gim: { mean: number; rms: number; count: number } | null;
  satellites: string[];
  advice: SatelliteAdvice[];
}

export interface RefusalRow extends Span {
  station: string | null;
  model: string;
  reason: string;
}

/** What `fit --json` prints. */
export interface FitDocument {
  simulated: boolean;
  fits: FitRow[];
  refused: RefusalRow[];
  cross: {
    from: string;
    to: string;
    model: string;
    start: string;
    surfaceRms: number | null;
    dstecRms: number;
    observedRms: number;
  }[];
  biases: (Span & {
    station?: string;
    satellite?: string;
    system: string;
    codes: string;
    glonassChannel?: number;
    ns: number;
    sigma: number;
  })[];
  biasDatum: (Span & { system: string; codes: string; source: string })[];
}

const spanOf = ({ startGps, endGps }: TimeWindow): Span => ({
  start: formatGpsTime(startGps),
  end: formatGpsTime(endGps),
});

const gimOf = (gim: GimDifference | null): FitRow["gim"] =>
  gim && { mean: gim.meanTecu, rms: gim.rmsTecu, count: gim.count };

function parametersOf(model: Model): object {
  if (model.kind === "kriging") return {};
  return {
    origin: { latitude: model.origin.latitudeDeg, longitude: model.origin.longitudeDeg },
    coefficients: model.termNames.map((term, index) => ({
      term,
      value: model.coefficients[index],
      sigma: model.coefficientSigmas[index],
    })),
    linkBiases: model.biases.map(({ station, satellite, codes, biasNs, sigmaNs }) => ({
      station,
      satellite,
      codes,
      ns: biasNs,
      sigma: sigmaNs,
    })),
  };
}

function fitRow(
  station: string | null,
  model: Model,
  figures: WindowFigures,
  advice: SatelliteAdvice[],
): FitRow {
  return {
    station,
    model: model.kind,
    ...spanOf(figures.window),
    simulated: model.simulated,
    observations: figures.observations,
    m0: figures.m0Tecu,
    meanVtec: figures.meanVtecTecu,
    dilution: model.dilution,
    warnings: model.warnings.map(({ message }) => message),
    gim: gimOf(figures.gim),
    satellites: model.satellites,
    advice: advice.map(({ satellite, dilution }) => ({ satellite, dilution })),
    ...parametersOf(model),
  };
}

function refusalRow(station: string | null, { kind, window, refusal }: RefusedFit): RefusalRow {
  return { station, model: kind, ...spanOf(window), reason: refusal };
}

export function fitDocument({ studies, krigedDays }: NetworkFits): FitDocument {
  const document: FitDocument = {
    simulated: false,
    fits: [],
    refused: [],
    cross: [],
    biases: [],
    biasDatum: [],
  };
  for (const { settings, fits, refused, cross } of studies) {
    for (const { station, model, gim, advice } of fits) {
      document.fits.push(fitRow(station, model, { ...model, gim }, advice));
    }
    for (const fit of refused) document.refused.push(refusalRow(fit.station, fit));
    const { start } = spanOf(settings.window);
    for (const { from, to, kind, surfaceRmsTecu, dstecRmsTecu, observedRmsTecu } of cross) {
      document.cross.push({
        from,
        to,
        model: kind,
        start,
        surfaceRms: surfaceRmsTecu,
        dstecRms: dstecRmsTecu,
        observedRms: observedRmsTecu,
      });
    }
  }
  document.fits.sort((a, b) =>
    a.station === b.station ? 0 : String(a.station) < String(b.station) ? -1 : 1,
  );
  for (const { fit, figures } of krigedDays) {
    if (isRefused(fit)) {
      document.refused.push(refusalRow(null, fit));
      continue;
    }
    const span = spanOf(fit.window);
    for (const inWindow of figures) document.fits.push(fitRow(null, fit, inWindow, []));
    for (const {
      station,
      satellite,
      system,
      codes,
      glonassChannel,
      biasNs,
      sigmaNs,
    } of fit.biases) {
      const owner = { station, satellite, system, codes, glonassChannel };
      document.biases.push({ ...owner, ns: biasNs, sigma: sigmaNs, ...span });
    }
    for (const { system, codes, source } of fit.biasDatum) {
      document.biasDatum.push({ system, codes, source, ...span });
    }
  }
  document.simulated = document.fits.some((row) => row.simulated);
  return document;
}
