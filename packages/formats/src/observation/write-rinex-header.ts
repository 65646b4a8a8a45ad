import type { GnssSystem, GpsSeconds, ObservationCode, ReceiverDescription } from "@ionoscope/gnss";
import {
  calendarFields,
  commentRecords,
  decimalField,
  headerRecord,
  integerField,
} from "../text/write-fields";

export interface RinexObservationHeader {
  version: "2.11" | "3.04";
  receiver: ReceiverDescription;
  /** The columns to write. Satellites of other systems are left out. */
  observables: Partial<Record<GnssSystem, readonly ObservationCode[]>>;
  firstEpochGps: GpsSeconds;
  intervalSeconds: number;
  comments?: readonly string[];
}

/** RINEX 2 tells precise from civil code, and no tracking modes apart from that. */
export function rinex2Type(code: ObservationCode): string {
  return /^C[12][PWYD]$/.test(code) ? `P${code[1]}` : code.slice(0, 2);
}

/** RINEX 2 has one list for all systems. */
export function rinex2Types({ observables }: RinexObservationHeader): string[] {
  return [...new Set(Object.values(observables).flat().map(rinex2Type))];
}

/** Splits a list into lines' worth; an empty list still takes one line. */
export function inRows<Item>(items: readonly Item[], perRow: number): Item[][] {
  const length = Math.max(1, Math.ceil(items.length / perRow));
  return Array.from({ length }, (_, row) => items.slice(row * perRow, (row + 1) * perRow));
}

export function writeRinexHeader(header: RinexObservationHeader): string {
  const { version, receiver } = header;
  const systems = Object.keys(header.observables);
  const triple = (valuesM: readonly number[]): string =>
    valuesM.map((m) => decimalField(m, 14, 4)).join("");
  const firstEpoch = calendarFields(header.firstEpochGps, 7)
    .map((value, i) => (i < 5 ? integerField(value, 6) : decimalField(value, 13, 7)))
    .join("");
  return [
    headerRecord(
      `${version.padStart(9).padEnd(20)}OBSERVATION DATA    ${systems.length === 1 ? systems[0] : "M"}`,
      "RINEX VERSION / TYPE",
    ),
    headerRecord("Ionoscope", "PGM / RUN BY / DATE"),
    commentRecords(header.comments ?? [], receiver.simulated),
    headerRecord(receiver.markerName, "MARKER NAME"),
    headerRecord("", "OBSERVER / AGENCY"),
    headerRecord(" ".repeat(20) + receiver.receiverType.slice(0, 20), "REC # / TYPE / VERS"),
    headerRecord("", "ANT # / TYPE"),
    headerRecord(triple(receiver.positionM ?? [0, 0, 0]), "APPROX POSITION XYZ"),
    headerRecord(triple([0, 0, 0]), "ANTENNA: DELTA H/E/N"),
    ...(version === "2.11" ? version2Records(header) : version3Records(header)),
    headerRecord(decimalField(header.intervalSeconds, 10, 3), "INTERVAL"),
    headerRecord(`${firstEpoch}     GPS`, "TIME OF FIRST OBS"),
    headerRecord("", "END OF HEADER"),
  ].join("");
}

function version2Records(header: RinexObservationHeader): string[] {
  const types = rinex2Types(header);
  return [
    headerRecord("     1     1", "WAVELENGTH FACT L1/2"),
    ...inRows(types, 9).map((row, i) => {
      const fields = [i === 0 ? String(types.length) : "", ...row];
      return headerRecord(fields.map((field) => field.padStart(6)).join(""), "# / TYPES OF OBSERV");
    }),
  ];
}

function version3Records({ observables, receiver }: RinexObservationHeader): string[] {
  const lists = Object.entries(observables);
  const records = [
    headerRecord(receiver.moving ? "GROUND_CRAFT" : "GEODETIC", "MARKER TYPE"),
    ...lists.flatMap(([system, codes]) =>
      listRecords(`${system}  ${integerField(codes.length, 3)} `, codes, 13, "SYS / # / OBS TYPES"),
    ),
    ...lists.map(([system]) => headerRecord(system, "SYS / PHASE SHIFT")),
  ];
  if (!observables.R) return records;
  const slots = [...receiver.glonassChannels].map(
    ([id, channel]) => `${id}${integerField(channel, 3)}`,
  );
  return [
    ...records,
    ...listRecords(`${integerField(slots.length, 3)} `, slots, 8, "GLONASS SLOT / FRQ #"),
    headerRecord("", "GLONASS COD/PHS/BIS"),
  ];
}

function listRecords(
  lead: string,
  items: readonly string[],
  perRow: number,
  label: string,
): string[] {
  return inRows(items, perRow).map((row, i) =>
    headerRecord((i === 0 ? lead : " ".repeat(lead.length)) + row.join(" "), label),
  );
}
