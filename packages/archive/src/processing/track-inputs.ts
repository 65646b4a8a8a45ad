import type { Geodetic, GnssSystem, GpsSeconds } from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS, type TrackSettings } from "@ionoscope/ionosphere";
import { type StationSite, TRACK_MARGIN_SECONDS } from "@ionoscope/pipeline";
import { isAmong } from "../catalogue/conditions";
import { fromJsonColumn } from "../catalogue/json-column";
import type { Database } from "../catalogue/tables";
import type { StationDayFilter } from "../days/day-record";
import { dayWindow } from "../days/day-window";
import { listStationDays } from "../days/read-days";
import { originalRefs } from "../files/original-refs";
import { productsFor } from "../files/products-for";
import type { NetworkRecord } from "../networks/network-record";
import { listNetworks } from "../networks/read-networks";
import type { Storage } from "../open-storage";
import { sitesClaiming } from "../stations/assign-station-codes";
import { fingerprintOf } from "../store/hashes";
import type { OriginalRef, ProductsRef } from "../store/stored-refs";

/** All that one station's tracks of one day are built from, as plain data. */
export interface TrackInputs {
  /** Equal keys give equal tracks. */
  key: string;
  stationCode: string;
  stationName: string;
  dayGps: GpsSeconds;
  site: StationSite;
  /** The day's files, and those near enough on either side for an arc to reach into them. */
  sources: OriginalRef[];
  orbits: ProductsRef;
  correctedPosition?: Geodetic;
  settings: TrackSettings;
  systems?: GnssSystem[];
}

async function holdDeletedStation(database: Database, fileIds: string[]): Promise<boolean> {
  const part = await database
    .selectFrom("parts")
    .select("fileId")
    .where(isAmong("fileId", fileIds))
    .where("kind", "=", "observation")
    .where("claimedCode", "is", null)
    .limit(1)
    .executeTakeFirst();
  return part !== undefined;
}

/** Undefined if the station has no observations of that day. */
export async function trackInputsOf(
  storage: Storage,
  network: NetworkRecord,
  stationCode: string,
  dayGps: GpsSeconds,
): Promise<TrackInputs | undefined> {
  const { database } = storage.catalogue;
  const reach = dayWindow(dayGps, TRACK_MARGIN_SECONDS);
  const parts = await database
    .selectFrom("parts")
    .innerJoin("files", "files.id", "parts.fileId")
    .select([
      "fileId",
      "files.name",
      "sha256",
      "claimedCode",
      "startGps",
      "endGps",
      "firstDayGps",
      "lastDayGps",
    ])
    .where("parts.networkId", "=", network.id)
    .where("stationCode", "=", stationCode)
    .where("endGps", ">", reach.startGps)
    .where("startGps", "<", reach.endGps)
    .$narrowType<Record<"startGps" | "endGps" | "firstDayGps" | "lastDayGps", number>>()
    .execute();
  const own = parts.find((part) => part.firstDayGps <= dayGps && dayGps <= part.lastDayGps);
  if (!own?.claimedCode) return undefined;
  const sites = await sitesClaiming(database, network.id, own.claimedCode);
  const site = sites.find(({ code }) => code === stationCode);
  const station = await database
    .selectFrom("stations")
    .select(["name", "correctedPositionJson"])
    .where("networkId", "=", network.id)
    .where("code", "=", stationCode)
    .executeTakeFirst();
  if (!site || !station) return undefined;

  const observed = {
    startGps: Math.max(reach.startGps, Math.min(...parts.map((part) => part.startGps))),
    endGps: Math.min(reach.endGps, Math.max(...parts.map((part) => part.endGps))),
  };
  const orbits = await productsFor(storage, network.id, observed, ["sp3", "navigation"]);
  const sources = originalRefs(storage.store, parts);
  const { shellHeightKm, maskDeg } = network.settings;
  const choices = {
    stationCode,
    dayGps,
    correctedPosition: fromJsonColumn<Geodetic>(station.correctedPositionJson),
    settings: { ...DEFAULT_TRACK_SETTINGS, shellHeightKm, maskDeg },
    systems: network.settings.systems ?? undefined,
  };
  const sourceKeys = sources.map(({ name, key }) => [name, key]);
  // The position tells stations apart only if another place claims the code, or once did.
  const fileIds = parts.map((part) => part.fileId);
  const isShared = sites.length > 1 || (await holdDeletedStation(database, fileIds));
  const positionM = isShared ? site.positionM : undefined;
  return {
    key: fingerprintOf(choices, sourceKeys, orbits.key, positionM),
    stationName: station.name,
    site: { code: stationCode, proposedCode: site.proposedCode, positionM },
    sources,
    orbits,
    ...choices,
  };
}

export async function listTrackInputs(
  storage: Storage,
  networkId: string,
  filter: StationDayFilter,
): Promise<TrackInputs[]> {
  const [network] = await listNetworks(storage.catalogue.database, [networkId]);
  const found: TrackInputs[] = [];
  for (const day of network ? await listStationDays(storage, networkId, filter) : []) {
    const inputs = await trackInputsOf(storage, network, day.stationCode, day.dayGps);
    if (inputs) found.push(inputs);
  }
  return found;
}
