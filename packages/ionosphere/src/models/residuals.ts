import { difference } from "../comparison/differences";
import { calibratedTec } from "../kriging/calibrated-tec";
import { mappingFactor } from "../tracks/pierce-points";
import type { StationTracks } from "../tracks/station-tracks";
import { fieldOf, type Model } from "./model";
import type { TecField } from "./tec-field";

/** Observed slant TEC with the model's biases taken out; NaN for a sample that is not of the model. */
function unbiasedSlantTecu(model: Model, tracks: StationTracks): Float64Array {
  const { timeGps, elevationDeg, stecTecu } = tracks.samples;
  const slantTecu = new Float64Array(timeGps.length).fill(Number.NaN);
  if (!model.stations.includes(tracks.station.code)) return slantTecu;
  if (model.kind === "kriging") slantTecu.set(calibratedTec(model, tracks).slantTecu);
  else {
    const biases = model.biases.filter(({ station }) => station === tracks.station.code);
    for (const arc of tracks.arcs) {
      const bias = biases.find(
        ({ satellite, codes }) => satellite === arc.satellite && codes === arc.codes,
      );
      for (let row = arc.firstRow; bias && row < arc.endRow; row++) {
        if (elevationDeg[row] >= model.maskDeg) slantTecu[row] = stecTecu[row] + bias.biasTecu;
      }
    }
  }
  const { startGps, endGps } = model.window;
  return slantTecu.map((tecu, row) =>
    timeGps[row] >= startGps && timeGps[row] < endGps ? tecu : Number.NaN,
  );
}

/** Observed minus modelled slant TEC, parallel to the samples; NaN for one that is not of the model. */
export function residualsTecu(
  model: Model,
  tracks: StationTracks,
  field: TecField = fieldOf(model),
): Float64Array {
  return difference(
    unbiasedSlantTecu(model, tracks),
    field.slantTecu(tracks.station, tracks.samples),
  );
}

/** What each sample says that VTEC is, given the model's biases. */
export function observedVerticalTecu(model: Model, tracks: StationTracks): Float64Array {
  if (model.kind === "kriging") return calibratedTec(model, tracks).verticalTecu;
  const { elevationDeg } = tracks.samples;
  return unbiasedSlantTecu(model, tracks).map(
    (slantTecu, row) => slantTecu / mappingFactor(elevationDeg[row], model.shellHeightKm),
  );
}
