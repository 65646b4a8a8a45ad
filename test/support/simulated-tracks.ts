import { createOrbitSource } from "@ionoscope/gnss";
import { buildTracks, DEFAULT_TRACK_SETTINGS } from "@ionoscope/ionosphere";

/** One simulated station through slip detection and levelling, without files in between. */
export function simulatedTracks(simulation, code) {
  const { observations, slips: injectedSlips } = simulation.observe(code);
  const built = buildTracks({
    station: simulation.settings.stations.find((station) => station.code === code),
    satellites: observations.satellites,
    glonassChannels: new Map(),
    orbits: createOrbitSource({ precise: [simulation.orbitTable()], broadcast: [] }),
    settings: DEFAULT_TRACK_SETTINGS,
  });
  return { ...built, injectedSlips };
}

/** A field minus the simulated truth, at each of a station's pierce points. */
export function errorsAgainstTruthTecu(field, simulation, { samples }) {
  const { latitudeDeg, longitudeDeg, timeGps } = samples;
  return field
    .verticalTecu(samples)
    .map(
      (tecu, row) =>
        tecu - simulation.verticalTecu(latitudeDeg[row], longitudeDeg[row], timeGps[row]),
    );
}
