import { type FileKind, type GnssFile, readGnssFiles, type UnusableFile } from "@ionoscope/formats";
import type { GpsSeconds, SatelliteId, StationEntry } from "@ionoscope/gnss";
import { type ProposedSite, proposeSite } from "../stations/station-site";
import { type InputFile, withFileSource } from "./input-file";

/** What a file, or one member of an archive, holds. */
export interface FileDescription {
  kind: FileKind;
  name: string;
  warnings: string[];
  simulated: boolean;
  /** The format's version, where it has one. */
  version?: string;
  /** Observations, SP3 and IONEX. */
  epochs?: number;
  /** For navigation, the records' reference times; for biases, their validity. */
  firstGps?: GpsSeconds;
  lastGps?: GpsSeconds;
  intervalSeconds?: number;
  satellites?: SatelliteId[];
  /** Observations: by system letter, what the header offers. */
  observables?: Record<string, string[]>;
  /** Observations: one, unless the receiver changes site. */
  sites?: (ProposedSite & { markerName: string; receiverType: string; moving: boolean })[];
  /** Navigation, biases and station lists. */
  records?: number;
  stationEntries?: StationEntry[];
}

function extentOf(timesGps: Iterable<GpsSeconds>): Pick<FileDescription, "firstGps" | "lastGps"> {
  const sorted = Float64Array.from(timesGps).filter(Number.isFinite).sort();
  return { firstGps: sorted[0], lastGps: sorted.at(-1) };
}

function describePart(part: GnssFile): FileDescription {
  const common = { kind: part.kind, name: part.name, warnings: part.warnings, simulated: false };
  switch (part.kind) {
    case "observation": {
      const { epochs, firstEpochGps, lastEpochGps, intervalSeconds, satellites, observables } =
        part.summary;
      const receivers = part.observations.map(({ receiver }) => receiver);
      return {
        ...common,
        simulated: receivers.some((receiver) => receiver.simulated),
        version: Number(part.version).toFixed(2),
        epochs,
        firstGps: firstEpochGps,
        lastGps: lastEpochGps,
        intervalSeconds,
        satellites,
        observables,
        sites: receivers.map((receiver) => {
          const { markerName, receiverType, moving } = receiver;
          return { ...proposeSite(receiver, part.name), markerName, receiverType, moving };
        }),
      };
    }
    case "navigation":
      return {
        ...common,
        ...extentOf(part.ephemerides.map(({ referenceGps }) => referenceGps)),
        version: Number(part.version).toFixed(2),
        satellites: part.satellites,
        records: Object.values(part.recordsPerSystem).reduce((sum, count) => sum + count, 0),
      };
    case "sp3": {
      const { simulated, version, satellites, table } = part;
      const timing = { epochs: table.epochsGps.length, intervalSeconds: table.intervalSeconds };
      return { ...common, ...extentOf(table.epochsGps), ...timing, simulated, version, satellites };
    }
    case "ionex": {
      const { epochsGps, simulated } = part.maps;
      return { ...common, ...extentOf(epochsGps), epochs: epochsGps.length, simulated };
    }
    case "bias": {
      const limitsGps = part.biases.flatMap(({ validity }) =>
        validity ? [validity.startGps, validity.endGps] : [],
      );
      return {
        ...common,
        ...extentOf(limitsGps),
        satellites: part.satellites,
        records: part.biases.length,
      };
    }
    case "stations":
      return { ...common, records: part.entries.length, stationEntries: part.entries };
  }
}

/** Reads a file to its end, keeping no observations. One entry, or one per member of an archive. */
export async function describeFile(file: InputFile): Promise<(FileDescription | UnusableFile)[]> {
  const parts = await withFileSource(file, (source) =>
    readGnssFiles(source, { selectObservables: () => [] }),
  );
  return parts.map((part) => (part.kind === "unusable" ? part : describePart(part)));
}
