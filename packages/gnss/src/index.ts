export {
  centreOf,
  distanceM,
  EARTH_ROTATION_RAD_PER_S,
  type EcefM,
  ecefFromGeodetic,
  type Geodetic,
  geodeticFromEcef,
  type LatLon,
  type LookAngles,
  lookAngles,
  MEAN_EARTH_RADIUS_KM,
  RADIANS_PER_DEGREE,
  wrapLongitudeDeg,
} from "./geodesy";
export { describeAt, InputError, type InputErrorCode, type InputProblem } from "./input-error";
export {
  type ObservableColumn,
  type Observations,
  type ReceiverDescription,
  type SatelliteObservations,
  type Station,
  type StationEntry,
  samplingSlot,
} from "./observations";
export { createOrbitSource } from "./orbits/create-orbit-source";
export type { Ephemeris, GlonassEphemeris, KeplerEphemeris } from "./orbits/ephemeris";
export { glonassChannelsOf } from "./orbits/glonass-channels";
export {
  BEIDOU_EARTH_ROTATION_RAD_PER_S,
  isBeidouGeostationary,
  keplerPositionM,
} from "./orbits/kepler-position";
export type { OrbitData } from "./orbits/orbit-data";
export { isNavigationOrbitRadius } from "./orbits/orbit-piece";
export type { OrbitSource } from "./orbits/orbit-source";
export { LAGRANGE_NODES, LONGEST_ORBIT_INTERVAL_SECONDS } from "./orbits/precise-orbit";
export type { PreciseOrbitTable, TabulatedOrbit } from "./orbits/precise-orbit-table";
export type { CodeBias } from "./products/code-bias";
export { findCodeBias } from "./products/find-code-bias";
export type { KlobucharCoefficients } from "./products/klobuchar-coefficients";
export type { GridAxis, TecMaps } from "./products/tec-maps";
export {
  countPerSystem,
  GNSS_SYSTEMS,
  type GnssSystem,
  isGnssSystem,
  parseSatellite,
  type SatelliteId,
  SYSTEM_NAMES,
  satelliteId,
  systemOf,
} from "./satellite";
export {
  carrierHz,
  delayMPerTecu,
  GPS_L1_HZ,
  geometryFreeMPerTecu,
  type ObservationCode,
  SPEED_OF_LIGHT_M_PER_S,
  tecuPerNs,
} from "./signals";
export {
  calendarFromSeconds,
  dayOfYear,
  GPS_MINUS_BEIDOU_SECONDS,
  type GpsSeconds,
  gpsFromDate,
  gpsFromUtc,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  SECONDS_PER_WEEK,
  secondsFromCalendar,
  startOfDay,
  type TimeWindow,
  utcFromGps,
  windowsOver,
} from "./time";
export { formatGpsDate, formatGpsTime, parseDurationSeconds, parseGpsTime } from "./time-text";
