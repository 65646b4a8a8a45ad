import {
  BEIDOU_EARTH_ROTATION_RAD_PER_S,
  EARTH_ROTATION_RAD_PER_S,
  type EcefM,
  type Ephemeris,
  type GlonassEphemeris,
  GPS_MINUS_BEIDOU_SECONDS,
  gpsFromUtc,
  isBeidouGeostationary,
  isNavigationOrbitRadius,
  type KeplerEphemeris,
  type SatelliteId,
  SECONDS_PER_WEEK,
} from "@ionoscope/gnss";

export interface NavigationRecord {
  satellite: SatelliteId;
  /** On the constellation's own time scale. */
  epochSeconds: number;
  lines: number;
  /** Three from the first line, then four from each line. NaN where blank. */
  values: Float64Array;
}

interface Layout {
  lines: number;
  healthAt: number;
  /** Has the rates of the semi-major axis and of the mean motion. */
  modernised?: boolean;
}

const LEGACY: Layout = { lines: 8, healthAt: 24 };
const GLONASS: Layout = { lines: 4, healthAt: 6 };
const LAYOUTS = new Map<string, Layout>([
  ...["LNAV", "INAV", "FNAV", "D1", "D2"].map((message): [string, Layout] => [message, LEGACY]),
  ["FDMA", GLONASS],
  ["CNAV", { lines: 9, healthAt: 24, modernised: true }],
  ["CNV1", { lines: 10, healthAt: 32, modernised: true }],
  ["CNV2", { lines: 10, healthAt: 32, modernised: true }],
  ["CNV3", { lines: 9, healthAt: 28, modernised: true }],
]);

/** Undefined for a message type that is not known. */
export function layoutOf(system: string, message: string): Layout | undefined {
  if (message === "") return system === "R" ? GLONASS : LEGACY;
  const layout = LAYOUTS.get(message);
  if ((layout === GLONASS) !== (system === "R")) return undefined;
  return message === "CNV2" && system !== "C"
    ? { lines: 10, healthAt: 24, modernised: true }
    : layout;
}

/** The ephemeris, or what is wrong with the record. */
export function decodeEphemeris(record: NavigationRecord, layout: Layout): Ephemeris | string {
  if (Number.isNaN(record.epochSeconds)) return "has a bad date";
  if (record.lines < layout.lines) return "is cut short";
  return layout === GLONASS ? decodeGlonass(record) : decodeKepler(record, layout);
}

function hasNumbers(values: Float64Array, from: number, to: number): boolean {
  for (let i = from; i <= to; i++) if (Number.isNaN(values[i])) return false;
  return true;
}

const NOT_NUMBERS = "has a blank or unreadable orbit field";
const IMPOSSIBLE = "describes an impossible orbit";

function decodeGlonass(record: NavigationRecord): GlonassEphemeris | string {
  const { values } = record;
  const vectorM = (first: number): EcefM => [
    values[first] * 1000,
    values[first + 4] * 1000,
    values[first + 8] * 1000,
  ];
  if (![3, 7, 11].every((first) => hasNumbers(values, first, first + 2))) return NOT_NUMBERS;
  const positionM = vectorM(3);
  if (!isNavigationOrbitRadius(...positionM)) return IMPOSSIBLE;
  // Some writers print the channel as an unsigned byte.
  const channel = values[10] > 127 ? values[10] - 256 : values[10];
  return {
    kind: "glonass",
    satellite: record.satellite,
    referenceGps: gpsFromUtc(record.epochSeconds),
    healthy: values[GLONASS.healthAt] === 0,
    clockOffsetSeconds: values[0],
    clockDriftSecondsPerS: values[1],
    channel: Number.isInteger(channel) && channel >= -7 && channel <= 13 ? channel : undefined,
    positionM,
    velocityMPerS: vectorM(4),
    accelerationMPerS2: vectorM(5),
  };
}

/** Flags that satellites in good order set for a signal that they do not send: L5, L1C/B, L6. */
function benignHealthBits(system: string, layout: Layout): number {
  if (layout.modernised) return system === "C" ? 0 : 0b1;
  return system === "J" ? 0b1_0001 : 0;
}

function decodeKepler(record: NavigationRecord, layout: Layout): KeplerEphemeris | string {
  const { satellite, epochSeconds, values } = record;
  if (!hasNumbers(values, layout.modernised ? 3 : 4, layout.modernised ? 20 : 19)) {
    return NOT_NUMBERS;
  }
  const system = satellite[0];
  const isBeidou = system === "C";
  // The week field is ignored: writers roll it over at 1024, or give the week of transmission.
  const ofWeekSeconds =
    layout.modernised && !isBeidou ? epochSeconds % SECONDS_PER_WEEK : values[11];
  const week = Math.round((epochSeconds - ofWeekSeconds) / SECONDS_PER_WEEK);
  const referenceSeconds = week * SECONDS_PER_WEEK + ofWeekSeconds;
  const rotationRadPerS = isBeidou ? BEIDOU_EARTH_ROTATION_RAD_PER_S : EARTH_ROTATION_RAD_PER_S;
  const ephemeris: KeplerEphemeris = {
    kind: "kepler",
    satellite,
    referenceGps: referenceSeconds + (isBeidou ? GPS_MINUS_BEIDOU_SECONDS : 0),
    healthy: (values[layout.healthAt] & ~benignHealthBits(system, layout)) === 0,
    clockOffsetSeconds: values[0] + values[1] * (referenceSeconds - epochSeconds),
    clockDriftSecondsPerS: values[1],
    semiMajorAxisM: values[10] ** 2,
    eccentricity: values[8],
    inclinationRad: values[15],
    nodeLongitudeRad: values[13] - rotationRadPerS * ofWeekSeconds,
    perigeeRad: values[17],
    meanAnomalyRad: values[6],
    semiMajorAxisRateMPerS: layout.modernised ? values[3] : 0,
    meanMotionOffsetRadPerS: values[5],
    meanMotionRateRadPerS2: layout.modernised ? values[20] : 0,
    inclinationRateRadPerS: values[19],
    nodeRateRadPerS: values[18],
    cucRad: values[7],
    cusRad: values[9],
    crcM: values[16],
    crsM: values[4],
    cicRad: values[12],
    cisRad: values[14],
  };
  const isPossible =
    isNavigationOrbitRadius(ephemeris.semiMajorAxisM, 0, 0) &&
    ephemeris.eccentricity >= 0 &&
    ephemeris.eccentricity < 0.3 &&
    ofWeekSeconds >= 0 &&
    ofWeekSeconds <= SECONDS_PER_WEEK;
  if (!isPossible) return IMPOSSIBLE;
  if (layout.modernised && isBeidouGeostationary(ephemeris)) {
    return "gives a geostationary orbit in a message other than D2";
  }
  return ephemeris;
}
