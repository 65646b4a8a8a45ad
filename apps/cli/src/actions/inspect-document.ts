import {
  countPerSystem,
  formatGpsDate,
  formatGpsTime,
  type Geodetic,
  type GpsSeconds,
  geodeticFromEcef,
} from "@ionoscope/gnss";
import type { FileDescription } from "@ionoscope/pipeline";
import type { StationQuality } from "./inspect-quality";

// Scripts depend on these names, so each is written out and none is taken over from a type.

export const timeOf = (timeGps: GpsSeconds | undefined): string | undefined =>
  timeGps === undefined ? undefined : formatGpsTime(timeGps);

const placeOf = (place: Geodetic | undefined): object | undefined =>
  place && { latitude: place.latitudeDeg, longitude: place.longitudeDeg, height: place.heightM };

function stationsOf({ stationEntries, sites }: FileDescription): object[] | undefined {
  return (
    stationEntries?.map(({ code, name, position }) => ({ code, name, ...placeOf(position) })) ??
    sites?.map((site) => ({
      code: site.proposedCode,
      markerName: site.markerName,
      receiverType: site.receiverType,
      moving: site.moving,
      ...placeOf(site.positionM && geodeticFromEcef(site.positionM)),
    }))
  );
}

function memberOf(description: FileDescription): object {
  const { satellites } = description;
  return {
    file: description.name,
    kind: description.kind,
    version: description.version,
    simulated: description.simulated,
    warnings: description.warnings,
    epochs: description.epochs,
    records: description.records,
    firstEpoch: timeOf(description.firstGps),
    lastEpoch: timeOf(description.lastGps),
    intervalSeconds: description.intervalSeconds,
    satellitesPerSystem: satellites && countPerSystem(satellites),
    satellites,
    observables: description.observables,
    stations: stationsOf(description),
  };
}

function qualityRow(quality: StationQuality): object {
  return {
    station: quality.station,
    date: formatGpsDate(quality.dayGps),
    system: quality.system,
    codes: quality.codes,
    completeness: quality.completeness,
    observedSamples: quality.observedSamples,
    keptSamples: quality.keptSamples,
    droppedSamples: quality.droppedSamples,
    arcs: quality.arcs,
    shortArcs: quality.shortArcs,
    slipsFound: quality.slipsFound,
    slipsRepaired: quality.slipsRepaired,
    levellingScatter: quality.levellingScatterTecu,
  };
}

/** What `inspect --json` prints. A zip answers as its first member does, and lists them all. */
export function inspectDocument(
  descriptions: readonly FileDescription[],
  quality: readonly StationQuality[],
): object {
  return {
    ...memberOf(descriptions[0]),
    quality: quality.map(qualityRow),
    members: descriptions.length > 1 ? descriptions.map(memberOf) : undefined,
  };
}
