import {
  type GpsSeconds,
  type PreciseOrbitTable,
  type SatelliteId,
  SECONDS_PER_DAY,
  SECONDS_PER_WEEK,
  type TabulatedOrbit,
} from "@ionoscope/gnss";
import {
  calendarFields,
  decimalField,
  integerField,
  SIMULATED_COMMENT,
  textField,
  wrapComments,
} from "../text/write-fields";

export interface Sp3Header {
  simulated: boolean;
  comments?: readonly string[];
}

const GPS_EPOCH_MODIFIED_JULIAN_DAY = 44_244;
const SATELLITES_PER_LINE = 17;
const UNKNOWN_CLOCK_MICROSECONDS = 999_999.999999;
/** Version c has exactly this many satellite lines and comment lines; version d may have more. */
const SP3C_SATELLITE_LINES = 5;
const SP3C_COMMENT_LINES = 4;

/** Writes positions and clocks as SP3-c, or as SP3-d where they do not fit in that. */
export function* writeSp3(table: PreciseOrbitTable, header: Sp3Header): Iterable<string> {
  const orbits = [...table.satellites].sort(([a], [b]) => a.localeCompare(b));
  const satellites = orbits.map(([satellite]) => satellite);
  yield headerText(table, satellites, header);
  for (const [epoch, timeGps] of table.epochsGps.entries()) {
    const records = orbits.map(([satellite, orbit]) => positionRecord(satellite, orbit, epoch));
    yield `*  ${epochText(timeGps)}\n${records.join("")}`;
  }
  yield "EOF\n";
}

function headerText(
  table: PreciseOrbitTable,
  satellites: SatelliteId[],
  { simulated, comments = [] }: Sp3Header,
): string {
  const commentLines = wrapComments(simulated ? [SIMULATED_COMMENT, ...comments] : comments, 57);
  while (commentLines.length < SP3C_COMMENT_LINES) commentLines.push("");
  const rowCount = Math.max(
    SP3C_SATELLITE_LINES,
    Math.ceil(satellites.length / SATELLITES_PER_LINE),
  );
  const rows = Array.from({ length: rowCount }, (_, row) =>
    Array.from(
      { length: SATELLITES_PER_LINE },
      (_, column) => satellites[row * SATELLITES_PER_LINE + column] ?? "  0",
    ).join(""),
  );
  const fitsVersionC =
    rowCount === SP3C_SATELLITE_LINES && commentLines.length === SP3C_COMMENT_LINES;
  const systems = new Set(satellites.map((satellite) => satellite[0]));
  const fileType = systems.size === 1 ? satellites[0][0] : "M";
  const startGps = table.epochsGps[0];
  const lines = [
    `#${fitsVersionC ? "c" : "d"}P${epochText(startGps)} ${integerField(table.epochsGps.length, 7)} ORBIT WGS84 FIT IONO`,
    [
      "##",
      integerField(Math.floor(startGps / SECONDS_PER_WEEK), 4),
      decimalField(startGps % SECONDS_PER_WEEK, 15, 8),
      decimalField(table.intervalSeconds, 14, 8),
      integerField(GPS_EPOCH_MODIFIED_JULIAN_DAY + Math.floor(startGps / SECONDS_PER_DAY), 5),
      decimalField((startGps % SECONDS_PER_DAY) / SECONDS_PER_DAY, 15, 13),
    ].join(" "),
    ...rows.map(
      (ids, row) => `+  ${row === 0 ? integerField(satellites.length, 3) : "   "}   ${ids}`,
    ),
    ...rows.map(() => `++       ${"  0".repeat(SATELLITES_PER_LINE)}`),
    `%c ${fileType}  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc`,
    "%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc",
    ...Array(2).fill("%f  0.0000000  0.000000000  0.00000000000  0.000000000000000"),
    ...Array(2).fill("%i    0    0    0    0      0      0      0      0         0"),
    ...commentLines.map((line) => `/* ${textField(line, 57)}`),
  ];
  return `${lines.join("\n")}\n`;
}

function epochText(timeGps: GpsSeconds): string {
  const [year, month, day, hour, minute, second] = calendarFields(timeGps, 8);
  const middle = [month, day, hour, minute].map((value) => integerField(value, 3)).join("");
  return `${year}${middle}${decimalField(second, 12, 8)}`;
}

function positionRecord(satellite: SatelliteId, orbit: TabulatedOrbit, epoch: number): string {
  const positionM = [...orbit.positionsM.subarray(3 * epoch, 3 * epoch + 3)];
  const positionKm = positionM.some(Number.isNaN) ? [0, 0, 0] : positionM.map((m) => m / 1000);
  const clockSeconds = orbit.clockOffsetsSeconds[epoch];
  const clock = Number.isNaN(clockSeconds) ? UNKNOWN_CLOCK_MICROSECONDS : clockSeconds * 1e6;
  return `P${satellite}${[...positionKm, clock].map((value) => decimalField(value, 14, 6)).join("")}\n`;
}
