import type { GridAxis, TecMaps } from "@ionoscope/gnss";
import { headerRecord, integerField } from "../text/write-fields";
import {
  axisFields,
  epochFields,
  gridField,
  type IonexHeader,
  writeIonexHeader,
} from "./write-ionex-header";

const MISSING = 9999;
const VALUES_PER_LINE = 16;

/**
 * Writes IONEX 1.0, with RMS maps where `maps` has them. The format holds grid edges and steps
 * to 0.1° only; a finer grid throws. Epochs are written as they are, without leap seconds.
 */
export function* writeIonex(maps: TecMaps, header: IonexHeader = {}): Iterable<string> {
  const exponent = header.exponent ?? -1;
  yield writeIonexHeader(maps, header, exponent);
  yield* mapTexts(maps, maps.vtecTecu, "TEC", exponent);
  if (maps.rmsTecu) yield* mapTexts(maps, maps.rmsTecu, "RMS", exponent);
  yield headerRecord("", "END OF FILE");
}

function* mapTexts(
  maps: TecMaps,
  valuesTecu: Float32Array,
  name: "TEC" | "RMS",
  exponent: number,
): Iterable<string> {
  const { latitudes, longitudes } = maps;
  const rowTail = axisFields(longitudes) + gridField(maps.shellHeightKm);
  for (const [epoch, timeGps] of maps.epochsGps.entries()) {
    let text = headerRecord(integerField(epoch + 1, 6), `START OF ${name} MAP`);
    text += headerRecord(epochFields(timeGps), "EPOCH OF CURRENT MAP");
    for (let row = 0; row < latitudes.count; row++) {
      const latitude = gridField(latitudes.firstDeg + row * latitudes.stepDeg);
      text += headerRecord(`  ${latitude}${rowTail}`, "LAT/LON1/LON2/DLON/H");
      const first = (epoch * latitudes.count + row) * longitudes.count;
      text += rowText(valuesTecu.subarray(first), longitudes, 10 ** -exponent);
    }
    yield text + headerRecord(integerField(epoch + 1, 6), `END OF ${name} MAP`);
  }
}

function rowText(valuesTecu: Float32Array, { count }: GridAxis, unitsPerTecu: number): string {
  let text = "";
  for (let column = 0; column < count; column++) {
    text += integerField(inUnits(valuesTecu[column] * unitsPerTecu), 5);
    if ((column + 1) % VALUES_PER_LINE === 0 || column + 1 === count) text += "\n";
  }
  return text;
}

function inUnits(scaled: number): number {
  if (Number.isNaN(scaled)) return MISSING;
  const units = Math.round(scaled);
  // A real value must not read as the mark for a missing one.
  if (units === MISSING) return scaled < MISSING ? MISSING - 1 : MISSING + 1;
  return units;
}
