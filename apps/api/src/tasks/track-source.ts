import { loadTracks, rebuildTracks, type TrackInputs, type TracksRef } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import { atShellHeight, type StationTracks, selectSamples } from "@ionoscope/ionosphere";
import { LRUCache } from "lru-cache";

export interface TrackShape {
  shellHeightKm: number;
  maskDeg: number;
}

/** One station's tracks of one day, as stored or in another shape. */
export interface TrackSource {
  stationCode: string;
  dayGps: GpsSeconds;
  ref: TracksRef;
  shape?: TrackShape;
  /** Another mask makes other arcs and levels them differently, so it needs the original files. */
  originals?: TrackInputs;
}

const BYTES_PER_SAMPLE = 48;

const rebuilt = new LRUCache<string, StationTracks>({
  maxSize: 64 * 2 ** 20,
  sizeCalculation: ({ samples }) => 1000 + BYTES_PER_SAMPLE * samples.timeGps.length,
});

async function withMask(
  ref: TracksRef,
  originals: TrackInputs,
  maskDeg: number,
): Promise<StationTracks> {
  const key = `${originals.key}/${maskDeg}`;
  const tracks =
    rebuilt.get(key) ??
    (await rebuildTracks(originals, { maskDeg })) ??
    selectSamples(await loadTracks(ref), { satellites: [] });
  rebuilt.set(key, tracks);
  return tracks;
}

export async function loadTrackSource({
  ref,
  shape,
  originals,
}: TrackSource): Promise<StationTracks> {
  if (!shape) return loadTracks(ref);
  const tracks = await (originals ? withMask(ref, originals, shape.maskDeg) : loadTracks(ref));
  return atShellHeight(tracks, shape.shellHeightKm);
}
