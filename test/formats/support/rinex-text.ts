import { secondsFromCalendar } from "@ionoscope/gnss";

export const START_GPS = secondsFromCalendar(2021, 3, 4, 5);
export const POSITION_M = [-2_661_000.25, 3_576_000.5, 4_545_000.75];

const right = (value, width) => String(value).padStart(width);
export const inRows = (items, size) =>
  Array.from({ length: Math.max(1, Math.ceil(items.length / size)) }, (_, row) =>
    items.slice(row * size, (row + 1) * size),
  );

export const headerLine = (content, label) => content.padEnd(60) + label;
export const positionLine = (xyz) =>
  headerLine(xyz.map((m) => right(m.toFixed(4), 14)).join(""), "APPROX POSITION XYZ");

/** `types` is a list for RINEX 2, and lists by system letter for RINEX 3. */
export function typeLines(types) {
  if (Array.isArray(types)) {
    return inRows(types, 9).map((row, i) =>
      headerLine(
        right(i ? "" : types.length, 6) + row.map((type) => right(type, 6)).join(""),
        "# / TYPES OF OBSERV",
      ),
    );
  }
  return Object.entries(types).flatMap(([system, list]) =>
    inRows(list, 13).map((row, i) =>
      headerLine(
        `${i ? "      " : system + right(list.length, 5)} ${row.join(" ")}`,
        "SYS / # / OBS TYPES",
      ),
    ),
  );
}

export function headerLines(file) {
  const { version, types, system = "M", marker = "TEST", position = POSITION_M } = file;
  return [
    headerLine(
      `${right(version.toFixed(2), 9)}           OBSERVATION DATA    ${system}`,
      "RINEX VERSION / TYPE",
    ),
    headerLine(marker, "MARKER NAME"),
    headerLine("1                   TEST RECEIVER", "REC # / TYPE / VERS"),
    ...(position ? [positionLine(position)] : []),
    ...typeLines(types),
    ...(file.header ?? []),
    headerLine("", "END OF HEADER"),
  ];
}

/** `at` counts seconds from START_GPS; without it the date is blank. */
export function epochStart(version, { at, flag = 0, records = {}, lines }) {
  const count = lines?.length ?? Object.keys(records).length;
  const clock = `${right(5 + Math.floor(at / 3600), 2)} ${right(Math.floor(at / 60) % 60, 2)}`;
  const date = `${version < 3 ? " 21" : "> 2021"}  3  4 ${clock}${right((at % 60).toFixed(7), 11)}`;
  const blank = version < 3 ? " ".repeat(26) : ">".padEnd(29);
  return `${at === undefined ? blank : date}  ${flag}${right(count, 3)}`;
}

/** A field is null, a value, or `[value, flags]`. */
export const fieldParts = (field) => (Array.isArray(field) ? field : [field, ""]);

function fieldsText(fields) {
  const texts = fields
    .map(fieldParts)
    .map(([value, flags]) => right(value?.toFixed(3) ?? "", 14) + flags.padEnd(2));
  return texts.join("").trimEnd();
}

export function epochLines(version, epoch) {
  const start = epochStart(version, epoch);
  if (epoch.lines) return [start, ...epoch.lines];
  const records = Object.entries(epoch.records);
  const withClock = (line, column, width, decimals) =>
    epoch.clock === undefined
      ? line
      : line.padEnd(column) + right(epoch.clock.toFixed(decimals), width);
  if (version >= 3) {
    return [withClock(start, 41, 15, 12), ...records.map(([id, all]) => id + fieldsText(all))];
  }
  const [first, ...more] = inRows(Object.keys(epoch.records), 12).map((row) => row.join(""));
  return [
    withClock(start + first, 68, 12, 9),
    ...more.map((row) => " ".repeat(32) + row),
    ...records.flatMap(([, fields]) => inRows(fields, 5).map(fieldsText)),
  ];
}

export function rinexText(file) {
  const body = file.epochs.flatMap((epoch) => epochLines(file.version, epoch));
  return `${[...headerLines(file), ...body].join("\n")}\n`;
}

export const CODES = ["C1C", "L1C", "C2W", "L2W"];

/** Code and phase on two bands, different for every satellite and time. */
export const fieldsAt = (number, at) =>
  [20_000_000.125, 105_000_000.25, 20_000_004.375, 82_000_000.625].map(
    (base, i) => base + 1000 * number + at * (500 + 100 * i) + (at % 7),
  );

/** An ordinary file with two GPS satellites, for tests to make odd. */
export function cleanFile(version, times = [0, 30, 60, 90]) {
  return {
    version,
    types: version < 3 ? ["C1", "L1", "P2", "L2"] : { G: CODES },
    epochs: times.map((at) => ({ at, records: { G01: fieldsAt(1, at), G12: fieldsAt(12, at) } })),
  };
}
