// An entry point of its own, so that commands which only read files do not load these libraries.
export { writeBiasSinex } from "./bias/write-bias-sinex";
export { writeGeoJson } from "./geojson/write-geojson";
export { writeGeoTiff } from "./geotiff/write-geotiff";
export { writeParquet } from "./parquet/write-parquet";
