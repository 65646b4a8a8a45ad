import type { Samples, StationTracks } from "@ionoscope/ionosphere";

/** The same tracks in memory that all threads see, so that they pass between tasks uncopied. */
export function shareSamples(tracks: StationTracks): StationTracks {
  if (tracks.samples.timeGps.buffer instanceof SharedArrayBuffer) return tracks;
  const columns = Object.entries(tracks.samples);
  const { length, byteLength } = tracks.samples.timeGps;
  const memory = new SharedArrayBuffer(columns.length * byteLength);
  const samples = { ...tracks.samples };
  for (const [index, [name, values]] of columns.entries()) {
    samples[name as keyof Samples] = new Float64Array(memory, index * byteLength, length);
    samples[name as keyof Samples].set(values);
  }
  return { ...tracks, samples };
}

/** A network as `runner`'s tasks best take it. */
export function readyForTasks(
  network: readonly StationTracks[],
  { threads }: { threads: number },
): readonly StationTracks[] {
  return threads > 1 ? network.map(shareSamples) : network;
}
