import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { writeIonex, writeSp3 } from "@ionoscope/formats";
import { hatanakaText } from "./hatanaka-text";
import { compress, streamedZip, tar, zip } from "./packers";
import { cleanFile, headerLine, positionLine, rinexText, START_GPS, typeLines } from "./rinex-text";

function eventfulFile(version) {
  const file = cleanFile(version, [0, 10, 20, 30, 40, 50, 60]);
  file.header = [
    headerLine("  1 R01  1", "GLONASS SLOT / FRQ #"),
    headerLine("  2021     3     4     5     0    0.0000000     GPS", "TIME OF FIRST OBS"),
    headerLine(version < 3 ? "    10" : "G   10", `${version < 3 ? "OBS" : "SYS /"} SCALE FACTOR`),
  ];
  file.epochs[1].clock = 0.001;
  file.epochs.splice(3, 0, { flag: 3, lines: [positionLine([1, 2, 3]), ...typeLines(file.types)] });
  file.epochs.splice(6, 0, { at: 40, flag: 6, records: { G01: [1, 2, 3, 4] } });
  return file;
}

const KEPLER_ROWS = [
  [1e-4, 0, 0],
  [0, 0, 0, 0.5],
  [0, 0.01, 0, 5153.5],
  [7200, 0, 1, 0],
  [0.96, 0, 0, 0],
  [0, 0, 2148, 0],
  [2, 0, 0, 0],
  [7170, 4],
];
const GLONASS_ROWS = [
  [2e-5, 0, 0],
  [1e4, 1, 0, 0],
  [-2e4, 2, 0, -4],
  [12_000, 2.5, 0, 0],
];

function navigationRecord(start, rows) {
  const field = (value) => value.toExponential(11).replace(/e(.)/, "D$10").padStart(19);
  const indent = " ".repeat(start.length - 19);
  return rows.map((row, i) => (i ? indent : start) + row.map(field).join("")).join("\n");
}

function navigationText(version, type, records) {
  const first = headerLine(version.padStart(9).padEnd(20) + type, "RINEX VERSION / TYPE");
  const klobuchar = ["GPSA", "GPSB"].map((part) =>
    headerLine(`${part} ${"  1.0000D-08".repeat(4)}`, "IONOSPHERIC CORR"),
  );
  return `${[first, ...klobuchar, headerLine("", "END OF HEADER"), ...records].join("\n")}\n`;
}

const gps = navigationRecord("G05 2021 03 07 02 00 00", KEPLER_ROWS);
const glonass = navigationRecord("R09 2021 03 07 00 15 00", GLONASS_ROWS);
const epochsGps = Float64Array.of(START_GPS, START_GPS + 3600);
const orbit = {
  positionsM: Float64Array.of(15e6, 1e6, 21e6, 16e6, 2e6, 20e6),
  clockOffsetsSeconds: Float64Array.of(1e-4, 2e-4),
};
const maps = {
  epochsGps,
  latitudes: { firstDeg: 50, stepDeg: -5, count: 2 },
  longitudes: { firstDeg: 120, stepDeg: 5, count: 3 },
  shellHeightKm: 450,
  vtecTecu: new Float32Array(12).fill(12),
  rmsTecu: new Float32Array(12).fill(1),
  simulated: true,
};
const bias = {
  system: "G",
  satellite: "G01",
  firstCode: "C1W",
  secondCode: "C2W",
  biasNs: 2,
  sigmaNs: 0.1,
};
const span = "2021:063:00000 2021:064:00000";
const compact = hatanakaText(eventfulFile(3.04));
const rinex = rinexText(eventfulFile(2.11));

/** A small, valid file for every parser and every container. */
export const SAMPLE_FILES = {
  "rinex-2": rinex,
  "rinex-3": rinexText(eventfulFile(3.04)),
  "hatanaka-1": hatanakaText(eventfulFile(2.11)),
  "hatanaka-3": compact,
  "navigation-2": navigationText("2.11", "N", [
    navigationRecord(" 5 21  3  7  2  0  0.0", KEPLER_ROWS),
  ]),
  "navigation-2-glonass": navigationText("2.11", "G", [
    navigationRecord(" 9 21  3  7  0 15  0.0", GLONASS_ROWS),
  ]),
  "navigation-3": navigationText("3.04", "N", [gps, glonass, gps.replace("G05", "C01")]),
  "navigation-4": navigationText("4.00", "N", ["> EPH G05 LNAV", gps, "> EPH R09 FDMA", glonass]),
  sp3: [
    ...writeSp3({ epochsGps, intervalSeconds: 3600, satellites: new Map([["G01", orbit]]) }, {}),
  ].join(""),
  ionex: [...writeIonex(maps, { biases: [bias] })].join(""),
  "code-dcb": `MONTHLY SOLUTION, YEAR 2021, MONTH 02

DIFFERENTIAL (P1-P2) CODE BIASES FOR SATELLITES AND RECEIVERS:

PRN / STATION NAME        VALUE (NS)  RMS (NS)
***   ****************    *****.***   *****.***
G01                           2.000       0.100
G     TEST 00000M000         -3.000       0.200
`,
  "bias-sinex": `%=BIA 1.00 TST 2021:065:00000 TST ${span} R 00000002
+BIAS/SOLUTION
 DSB  G063 G01           C1W  C2W  ${span} ns                  2.0000      0.1000
 OSB  G    G   TEST      C1C       ${span} ns                 -3.0000      0.2000
-BIAS/SOLUTION
%=ENDBIA
`,
  stations:
    'code,name,latitude,longitude,height\nTEST,"哈尔滨, roof",45.75,126.65,150\nNEXT,Next,45,127,90\n',
  gzip: Buffer.concat([gzipSync(rinex), gzipSync(compact)]),
  compress: compress(compact, 10),
  bzip2: readFileSync(new URL("../fixtures/hatanaka-in-bzip2.crx.bz2", import.meta.url)),
  zip: zip({ a: rinex, b: gzipSync(compact) }),
  "streamed-zip": streamedZip({ a: compact, b: compact }),
  tar: tar({ a: compact, b: rinex }),
  "utf-16": Buffer.from(`\ufeff${compact}`, "utf16le"),
};
