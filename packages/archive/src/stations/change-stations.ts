import { type Geodetic, InputError } from "@ionoscope/gnss";
import { ArchiveError } from "../archive-error";
import type { Change } from "../catalogue/catalogue";
import { searchable } from "../catalogue/conditions";
import type { StationRow } from "../catalogue/tables";
import { checkLabel } from "../check-label";
import { refreshDay } from "../days/refresh-day";
import { requireNetwork } from "../networks/read-networks";
import { listStations } from "./read-stations";
import { refreshStation } from "./refresh-station";
import type { NewStation, StationChanges, StationRecord } from "./station-record";

function positionJsonOf({ latitudeDeg, longitudeDeg, heightM }: Geodetic): string {
  const onEarth =
    Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180 && Math.abs(heightM) <= 10_000;
  if (onEarth) return JSON.stringify({ latitudeDeg, longitudeDeg, heightM });
  throw new InputError(
    "BAD_VALUE",
    "A station's latitude is within ±90°, its longitude within ±180° and its height within ±10,000 m.",
  );
}

async function requireStation(change: Change, networkId: string, code: string): Promise<void> {
  await requireNetwork(change.database, networkId);
  const station = await change.database
    .selectFrom("stations")
    .select("code")
    .where("networkId", "=", networkId)
    .where("code", "=", searchable(code))
    .executeTakeFirst();
  if (station) return;
  const message = `The network "${networkId}" has no station ${JSON.stringify(code)}.`;
  throw new ArchiveError("NOT_FOUND", message);
}

export async function updateStation(
  change: Change,
  networkId: string,
  code: string,
  { name, position }: StationChanges,
): Promise<StationRecord> {
  await requireStation(change, networkId, code);
  const given: Partial<StationRow> = { code };
  if (name !== undefined)
    given.givenName = name === null ? null : checkLabel(name, "station's name");
  if (position !== undefined) given.givenPositionJson = position && positionJsonOf(position);
  await change.database
    .updateTable("stations")
    .set(given)
    .where("networkId", "=", networkId)
    .where("code", "=", code)
    .execute();
  await refreshStation(change, networkId, code);
  const [station] = await listStations(change.database, [networkId], [code]);
  if (station) return station;
  throw new InputError("BAD_VALUE", `No file says where ${code} is, so it needs a position.`);
}

export async function createStation(
  change: Change,
  networkId: string,
  { code: typedCode, name, position }: NewStation,
): Promise<StationRecord> {
  await requireNetwork(change.database, networkId);
  const code = typedCode.toUpperCase();
  if (!/^[A-Z0-9][A-Z0-9_-]{0,19}$/.test(code)) {
    throw new InputError("BAD_VALUE", 'A station\'s code is 1 to 20 letters, digits, "-" and "_".');
  }
  if ((await listStations(change.database, [networkId], [code])).length > 0) {
    throw new ArchiveError("ALREADY_EXISTS", `The network "${networkId}" has a ${code} already.`);
  }
  // A row without a position is there already if no file has said where the station is.
  await change.database
    .insertInto("stations")
    .values({ networkId, code, name: code, simulated: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return updateStation(change, networkId, code, { name, position });
}

export async function deleteStation(
  change: Change,
  networkId: string,
  code: string,
): Promise<void> {
  const { database } = change;
  await requireStation(change, networkId, code);
  // A zip that also holds other things stays, with this station's parts struck out.
  await database
    .deleteFrom("files")
    .where(
      "id",
      "in",
      database
        .selectFrom("parts")
        .select("fileId")
        .where("networkId", "=", networkId)
        .where("stationCode", "=", code),
    )
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom("parts")
            .select("fileId")
            .whereRef("parts.fileId", "=", "files.id")
            .where((is) => is.or([is("kind", "!=", "observation"), is("stationCode", "!=", code)])),
        ),
      ),
    )
    .execute();
  await database
    .updateTable("parts")
    .set({ stationCode: null, claimedCode: null })
    .where("networkId", "=", networkId)
    .where("stationCode", "=", code)
    .execute();
  const days = await database
    .selectFrom("stationDays")
    .select("dayGps")
    .where("networkId", "=", networkId)
    .where("stationCode", "=", code)
    .execute();
  for (const table of ["stationDays", "fits", "jobs"] as const) {
    await database
      .deleteFrom(table)
      .where("networkId", "=", networkId)
      .where("stationCode", "=", code)
      .execute();
  }
  await database
    .deleteFrom("stations")
    .where("networkId", "=", networkId)
    .where("code", "=", code)
    .execute();
  for (const { dayGps } of days) await refreshDay(change, networkId, dayGps);
}
