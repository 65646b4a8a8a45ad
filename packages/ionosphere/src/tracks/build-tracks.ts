import {
  GNSS_SYSTEMS,
  type GnssSystem,
  type OrbitSource,
  type SatelliteId,
  type SatelliteObservations,
  SECONDS_PER_DAY,
  type Station,
  systemOf,
} from "@ionoscope/gnss";
import { removePhaseOutliers } from "../slips/phase-outliers";
import type { PhaseRun } from "../slips/phase-run";
import { removeReceiverClock } from "../slips/receiver-clock";
import { repairSlips } from "../slips/repair-slips";
import { distinctEpochs, rowAt, usualStepSeconds } from "./epochs";
import { levelArc } from "./level-arc";
import { phaseRuns } from "./phase-runs";
import { piercePoints } from "./pierce-points";
import { QualityTally } from "./quality-tally";
import { type ArcPiece, assembleArcs } from "./select-samples";
import type { CycleSlip, StationTracks, TrackQuality, TrackSettings } from "./station-tracks";

export interface TracksInput {
  station: Station;
  /** One entry per satellite, already thinned to the settings' interval. */
  satellites: readonly SatelliteObservations[];
  glonassChannels: ReadonlyMap<SatelliteId, number>;
  orbits: OrbitSource;
  settings: TrackSettings;
}

export interface BuiltTracks {
  tracks: StationTracks;
  quality: TrackQuality[];
  slips: CycleSlip[];
}

const LONGEST_GAP_SECONDS = 300;

function levelledPiece(
  run: PhaseRun,
  firstRow: number,
  endRow: number,
  input: TracksInput,
): ArcPiece {
  const { columns, glonassChannel, ...signals } = run;
  const rays = {
    timeGps: columns.timeGps.subarray(firstRow, endRow),
    azimuthDeg: columns.azimuthDeg.subarray(firstRow, endRow),
    elevationDeg: columns.elevationDeg.subarray(firstRow, endRow),
  };
  const { stecTecu, scatterTecu } = levelArc(run, firstRow, endRow);
  return {
    arc: {
      ...signals,
      ...(glonassChannel === undefined ? {} : { glonassChannel }),
      startGps: rays.timeGps[0],
      levellingScatterTecu: scatterTecu,
    },
    samples: {
      ...rays,
      ...piercePoints(input.station, rays, input.settings.shellHeightKm),
      stecTecu,
    },
    firstRow: 0,
    endRow: endRow - firstRow,
  };
}

/** From one station's observations to levelled slant TEC along arcs. */
export function buildTracks(input: TracksInput): BuiltTracks {
  const { station, settings, orbits } = input;
  const satellites = input.satellites.toSorted((a, b) => (a.satellite < b.satellite ? -1 : 1));
  const epochsBySystem = new Map(
    GNSS_SYSTEMS.map((system) => {
      const ofSystem = satellites.filter(({ satellite }) => systemOf(satellite) === system);
      return [system, distinctEpochs(ofSystem.map(({ timeGps }) => timeGps))];
    }),
  );
  const epochsGps = distinctEpochs([...epochsBySystem.values()]);
  const stepSeconds = usualStepSeconds(epochsGps) || settings.intervalSeconds;
  const tally = new QualityTally();
  const longestGapSeconds = Math.max(LONGEST_GAP_SECONDS, 1.5 * stepSeconds);
  const context = { receiver: station, orbits, settings, longestGapSeconds, tally };

  const runs = satellites.flatMap((observed) => {
    const system = systemOf(observed.satellite);
    const channel = system === "R" ? input.glonassChannels.get(observed.satellite) : undefined;
    return system ? phaseRuns(system, observed, channel, context) : [];
  });
  removeReceiverClock(runs, epochsGps);

  const pieces: ArcPiece[] = [];
  const slips: CycleSlip[] = [];
  for (const run of runs) {
    const system = systemOf(run.satellite) as GnssSystem;
    for (const timeGps of removePhaseOutliers(run)) tally.drop(system, timeGps, "phaseOutlier");
    const repaired = repairSlips(run, stepSeconds);
    for (const slip of repaired.slips) {
      slips.push(slip);
      const quality = tally.entry(system, slip.timeGps);
      quality.slipsFound++;
      if (slip.repairedCycles) quality.slipsRepaired++;
    }
    repaired.arcStarts.forEach((firstRow, index) => {
      const timesGps = run.columns.timeGps.subarray(firstRow, repaired.arcStarts[index + 1]);
      if (timesGps[timesGps.length - 1] - timesGps[0] < settings.minimumArcSeconds) {
        tally.entry(system, timesGps[0]).shortArcs++;
        for (const timeGps of timesGps) tally.drop(system, timeGps, "shortArc");
        return;
      }
      const piece = levelledPiece(run, firstRow, firstRow + timesGps.length, input);
      tally.keep(system, piece.arc, timesGps);
      pieces.push(piece);
    });
  }

  const quality = tally.list();
  for (const entry of quality) {
    const epochs = epochsBySystem.get(entry.system) as Float64Array;
    const count = rowAt(epochs, entry.dayGps + SECONDS_PER_DAY) - rowAt(epochs, entry.dayGps);
    entry.completeness = Math.min(1, (count * stepSeconds) / SECONDS_PER_DAY);
  }
  return { tracks: { station, settings, ...assembleArcs(pieces) }, quality, slips };
}
