import type { GridAxis } from "@ionoscope/gnss";
import { zlibSync } from "fflate";
import { encodeTiff, type TiffField } from "./encode-tiff";

export interface RasterBand {
  name: string;
  unit: string;
  /** By latitude, then longitude. NaN where missing. */
  values: ArrayLike<number>;
}

/** Values at the nodes of a grid in WGS 84, which are the centres of the image's pixels. */
export interface Raster {
  /** From north to south. */
  latitudes: GridAxis;
  /** From west to east; may run past 180. */
  longitudes: GridAxis;
  bands: RasterBand[];
  metadata: Record<string, string>;
}

const DEFLATE = 8;
const BLACK_IS_ZERO = 1;
const BAND_AFTER_BAND = 2;
const FLOATING_POINT = 3;
const GEO_KEYS = [
  [1, 1, 0, 3], // version 1.1.0, three keys
  [1024, 0, 1, 2], // geographic coordinates
  [1025, 0, 1, 1], // the tie point is a pixel's corner
  [2048, 0, 1, 4326], // WGS 84
].flat();

function escapeXml(text: string): string {
  return text
    .replace(/\p{Cc}/gu, " ")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** GDAL's private tag, the only place where GIS programs look for band names and units. */
function gdalMetadata({ bands, metadata }: Raster): string {
  // GDAL escapes an item's text once more than XML needs, and undoes both on reading.
  const item = (attributes: string, text: string): string =>
    `<Item ${attributes}>${escapeXml(escapeXml(text))}</Item>`;
  const items = [
    ...Object.entries(metadata).map(([key, value]) => item(`name="${key}"`, value)),
    ...bands.flatMap(({ name, unit }, band) => [
      item(`name="DESCRIPTION" sample="${band}" role="description"`, name),
      item(`name="UNITTYPE" sample="${band}" role="unittype"`, unit),
    ]),
  ];
  return `<GDALMetadata>${items.join("")}</GDALMetadata>`;
}

/** A deflated GeoTIFF of 32-bit floats, with NaN as its no-data value. */
export function writeGeoTiff(raster: Raster): Iterable<Uint8Array> {
  const { latitudes, longitudes, bands } = raster;
  const westDeg = longitudes.firstDeg - longitudes.stepDeg / 2;
  const northDeg = latitudes.firstDeg - latitudes.stepDeg / 2;
  const fields: TiffField[] = [
    [256, Uint32Array.of(longitudes.count)], // ImageWidth
    [257, Uint32Array.of(latitudes.count)], // ImageLength
    [258, new Uint16Array(bands.length).fill(32)], // BitsPerSample
    [259, Uint16Array.of(DEFLATE)],
    [262, Uint16Array.of(BLACK_IS_ZERO)],
    [277, Uint16Array.of(bands.length)], // SamplesPerPixel
    [278, Uint32Array.of(latitudes.count)], // RowsPerStrip
    [284, Uint16Array.of(BAND_AFTER_BAND)],
    [339, new Uint16Array(bands.length).fill(FLOATING_POINT)],
    [33550, Float64Array.of(longitudes.stepDeg, -latitudes.stepDeg, 0)], // ModelPixelScale
    [33922, Float64Array.of(0, 0, 0, westDeg, northDeg, 0)], // ModelTiepoint
    [34735, Uint16Array.from(GEO_KEYS)],
    [42112, gdalMetadata(raster)],
    [42113, "nan"], // GDAL_NODATA
  ];
  if (bands.length > 1) fields.push([338, new Uint16Array(bands.length - 1)]); // ExtraSamples
  const strips = bands.map(({ values }) =>
    zlibSync(new Uint8Array(Float32Array.from(values).buffer)),
  );
  return encodeTiff(fields, strips);
}
