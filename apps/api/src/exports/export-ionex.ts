import { writeIonex } from "@ionoscope/formats";
import { exportBiases } from "./export-biases";
import { gridFor } from "./export-grid";
import { exportMaps, mapsOf } from "./export-maps";
import { describeSurface } from "./find-surface";
import { ionexShellHeightKm } from "./ionex-shell-height";
import type { ExportPlan } from "./plan-export";

/** Values keep a blank before them within these, which readers that split at blanks rely on. */
const fitsInHundredths = (tecu: number): boolean => !(tecu <= -9.9 || tecu >= 99.9);
/** Only a classical model far from its data goes beyond. */
const fitsInTenths = (tecu: number): boolean => tecu > -99.9 && tecu < 999.8;

/** All TEC maps come before the first RMS map, so the values are gathered before they are written. */
export async function* exportIonex(plan: ExportPlan): AsyncIterable<string> {
  const { network, request, models } = plan;
  const { maskDeg } = network.settings;
  const shellHeightKm = await ionexShellHeightKm(plan);
  const { timesGps } = mapsOf(plan);
  // Rays cross a higher shell farther out.
  const { latitudes, longitudes } = gridFor(request, plan.stations, { shellHeightKm, maskDeg });
  const vtecTecu = new Float32Array(timesGps.length * latitudes.count * longitudes.count);
  const rmsTecu = new Float32Array(vtecTecu.length);
  let index = 0;
  for await (const map of exportMaps({ ...plan, maps: { latitudes, longitudes, timesGps } })) {
    for (let node = 0; node < map.vtecTecu.length; node++, index++) {
      const fits = fitsInTenths(map.vtecTecu[node]) && fitsInTenths(map.sigmaTecu[node]);
      vtecTecu[index] = fits ? map.vtecTecu[node] : Number.NaN;
      rmsTecu[index] = fits ? map.sigmaTecu[node] : Number.NaN;
    }
  }

  // The block has room for one value per satellite and station, so for one day's kriging model.
  const { biases, datum } =
    request.kind === "kriging" && models.length === 1
      ? await exportBiases(plan)
      : { biases: [], datum: [] };
  const epochsGps = Float64Array.from(timesGps);
  const { simulated } = network;
  yield* writeIonex(
    { epochsGps, latitudes, longitudes, shellHeightKm, vtecTecu, rmsTecu, simulated },
    {
      exponent: vtecTecu.every(fitsInHundredths) && rmsTecu.every(fitsInHundredths) ? -2 : -1,
      comments: [
        `Network ${network.id}, ${describeSurface(request)}`,
        "Epochs are GPS time",
        ...datum,
      ],
      biases,
      created: new Date(),
      maskDeg,
      stationCount: plan.stations.length,
      satelliteCount: new Set(models.flatMap((model) => model.satellites)).size,
    },
  );
}
