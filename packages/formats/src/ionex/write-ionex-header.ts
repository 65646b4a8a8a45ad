import {
  type CodeBias,
  type GpsSeconds,
  type GridAxis,
  MEAN_EARTH_RADIUS_KM,
  type TecMaps,
} from "@ionoscope/gnss";
import {
  calendarFields,
  commentRecords,
  decimalField,
  headerRecord,
  integerField,
  textField,
} from "../text/write-fields";

export interface IonexHeader {
  /** Values are whole multiples of 10^exponent TECU, up to five digits. Default -1. */
  exponent?: number;
  comments?: readonly string[];
  /** The block names no codes and readers assume P1-P2, so only those are written. */
  biases?: readonly CodeBias[];
  /** Blank without it, so that equal maps give equal files. */
  created?: Date;
  maskDeg?: number;
  stationCount?: number;
  satelliteCount?: number;
}

const P1_P2_CODES: Record<string, string | undefined> = { G: "C1W-C2W", R: "C1P-C2P" };

export function writeIonexHeader(maps: TecMaps, header: IonexHeader, exponent: number): string {
  const { epochsGps } = maps;
  const countRecord = (count: number | undefined, label: string): string =>
    count === undefined ? "" : headerRecord(integerField(count, 6), label);
  const height = gridField(maps.shellHeightKm);
  return [
    headerRecord(`${"     1.0".padEnd(20)}IONOSPHERE MAPS     GNS`, "IONEX VERSION / TYPE"),
    headerRecord("Ionoscope".padEnd(40) + dateText(header.created), "PGM / RUN BY / DATE"),
    commentRecords(header.comments ?? [], maps.simulated),
    headerRecord(epochFields(epochsGps[0]), "EPOCH OF FIRST MAP"),
    headerRecord(epochFields(epochsGps[epochsGps.length - 1]), "EPOCH OF LAST MAP"),
    countRecord(regularIntervalSeconds(epochsGps), "INTERVAL"),
    countRecord(epochsGps.length, "# OF MAPS IN FILE"),
    headerRecord("  COSZ", "MAPPING FUNCTION"),
    headerRecord(decimalField(header.maskDeg ?? 0, 8, 1), "ELEVATION CUTOFF"),
    headerRecord(maps.simulated ? "" : "Carrier phase levelled to code", "OBSERVABLES USED"),
    countRecord(header.stationCount, "# OF STATIONS"),
    countRecord(header.satelliteCount, "# OF SATELLITES"),
    headerRecord(decimalField(MEAN_EARTH_RADIUS_KM, 8, 1), "BASE RADIUS"),
    countRecord(2, "MAP DIMENSION"),
    headerRecord(`  ${height}${height}${gridField(0)}`, "HGT1 / HGT2 / DHGT"),
    headerRecord(`  ${axisFields(maps.latitudes)}`, "LAT1 / LAT2 / DLAT"),
    headerRecord(`  ${axisFields(maps.longitudes)}`, "LON1 / LON2 / DLON"),
    countRecord(exponent, "EXPONENT"),
    biasBlock(header.biases ?? []),
    headerRecord("", "END OF HEADER"),
  ].join("");
}

export function epochFields(timeGps: GpsSeconds): string {
  return calendarFields(timeGps, 0)
    .map((value) => integerField(value, 6))
    .join("");
}

export function gridField(value: number): string {
  return decimalField(Math.round(value * 10) / 10, 6, 1);
}

/** First, last and step. */
export function axisFields({ firstDeg, stepDeg, count }: GridAxis): string {
  const fieldsDeg = [firstDeg, firstDeg + (count - 1) * stepDeg, stepDeg];
  if (fieldsDeg.some((deg) => Math.abs(deg * 10 - Math.round(deg * 10)) > 1e-6)) {
    throw new RangeError(`IONEX needs multiples of 0.1°, not ${stepDeg}° steps from ${firstDeg}°`);
  }
  return fieldsDeg.map(gridField).join("");
}

/** Zero stands for a varying interval. */
function regularIntervalSeconds(epochsGps: Float64Array): number {
  const steps = new Set(epochsGps.subarray(1).map((at, i) => Math.round(at - epochsGps[i])));
  return steps.size === 1 ? [...steps][0] : 0;
}

/** `05-Jan-20 20:09` */
function dateText(created: Date | undefined): string {
  if (!created) return "";
  const [, day, month, year, clock] = created.toUTCString().split(" ");
  return `${day}-${month}-${year.slice(2)} ${clock.slice(0, 5)}`;
}

function biasBlock(biases: readonly CodeBias[]): string {
  const [satelliteRecords, stationRecords]: string[][] = [[], []];
  for (const { system, satellite, station, firstCode, secondCode, biasNs, sigmaNs } of biases) {
    if (`${firstCode}-${secondCode}` !== P1_P2_CODES[system]) continue;
    const values = decimalField(biasNs, 10, 3) + decimalField(sigmaNs, 10, 3);
    if (satellite && !station) {
      satelliteRecords.push(headerRecord(`   ${satellite}${values}`, "PRN / BIAS / RMS"));
    } else if (station && !satellite) {
      const content = `   ${system}  ${textField(station, 20)}${values}`;
      stationRecords.push(headerRecord(content, "STATION / BIAS / RMS"));
    }
  }
  if (satelliteRecords.length + stationRecords.length === 0) return "";
  return [
    headerRecord("DIFFERENTIAL CODE BIASES", "START OF AUX DATA"),
    ...satelliteRecords,
    ...stationRecords,
    headerRecord("P1-P2 biases in ns", "COMMENT"),
    headerRecord("DIFFERENTIAL CODE BIASES", "END OF AUX DATA"),
  ].join("");
}
