import type { Samples, StationTracks } from "@ionoscope/ionosphere";
import { makeTable, tableFromIPC, tableToIPC } from "apache-arrow";

const VERSION = 1;
const COLUMNS = [
  "timeGps",
  "azimuthDeg",
  "elevationDeg",
  "latitudeDeg",
  "longitudeDeg",
  "stecTecu",
] as const satisfies (keyof Samples)[];

/** An Arrow IPC file: the samples as columns, and everything else as JSON in its metadata. */
export function encodeTracks({ samples, station, settings, arcs }: StationTracks): Uint8Array {
  const table = makeTable(Object.fromEntries(COLUMNS.map((name) => [name, samples[name]])));
  const header = { version: VERSION, station, settings, arcs };
  table.schema.metadata.set("ionoscope", JSON.stringify(header));
  return tableToIPC(table, "file");
}

export function decodeTracks(bytes: Uint8Array): StationTracks {
  const table = tableFromIPC(bytes);
  const { version, station, settings, arcs } = JSON.parse(
    table.schema.metadata.get("ionoscope") ?? "{}",
  );
  if (version !== VERSION) throw new Error(`Tracks of version ${version} cannot be read.`);
  // Copies, so that sending one column to another thread does not send the whole file.
  const columns = COLUMNS.map((name) => [name, table.getChild(name)?.toArray().slice()]);
  return { station, settings, arcs, samples: Object.fromEntries(columns) };
}
