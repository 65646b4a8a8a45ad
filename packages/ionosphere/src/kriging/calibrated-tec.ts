import { tecuPerNs } from "@ionoscope/gnss";
import { mappingFactor } from "../tracks/pierce-points";
import type { Arc, StationTracks } from "../tracks/station-tracks";
import type { KrigingModel } from "./kriging-model";

/** Parallel to a station's samples. NaN where the model knows neither the arc nor its biases. */
export interface CalibratedTec {
  slantTecu: Float64Array;
  /** The slant TEC mapped at the tracks' own shell. */
  verticalTecu: Float64Array;
}

/** What a station observed, free of its biases and of each arc's levelling error. */
export function calibratedTec(
  model: Pick<KrigingModel, "rays" | "biases">,
  { station, settings, arcs, samples }: StationTracks,
): CalibratedTec {
  const fitted = model.rays.find((rays) => rays.station.code === station.code)?.arcs ?? [];
  const offsetsTecu = new Map(
    fitted.map((arc) => [`${arc.satellite} ${arc.startGps}`, arc.offsetTecu]),
  );

  function biasesTecu({ satellite, codes, glonassChannel, firstHz, secondHz }: Arc): number {
    const ofSignal = model.biases.filter(
      (bias) => bias.codes === codes && bias.system === satellite[0],
    );
    const receiver = ofSignal.find(
      (bias) => bias.station === station.code && bias.glonassChannel === glonassChannel,
    );
    const transmitter = ofSignal.find((bias) => bias.satellite === satellite);
    if (!receiver || !transmitter) return Number.NaN;
    return (receiver.biasNs + transmitter.biasNs) * tecuPerNs(firstHz, secondHz);
  }

  const slantTecu = new Float64Array(samples.stecTecu.length);
  for (const arc of arcs) {
    const fittedTecu = offsetsTecu.get(`${arc.satellite} ${arc.startGps}`) ?? Number.NaN;
    const offsetTecu = Number.isNaN(fittedTecu) ? biasesTecu(arc) : fittedTecu;
    for (let row = arc.firstRow; row < arc.endRow; row++)
      slantTecu[row] = samples.stecTecu[row] + offsetTecu;
  }
  const verticalTecu = slantTecu.map(
    (tecu, row) => tecu / mappingFactor(samples.elevationDeg[row], settings.shellHeightKm),
  );
  return { slantTecu, verticalTecu };
}
