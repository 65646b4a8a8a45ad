export const EXPORT_FORMATS = [
  "ionex",
  "geotiff",
  "geojson",
  "csv",
  "parquet",
  "bias-sinex",
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** What the rows of GeoJSON, CSV and Parquet can be. */
export const EXPORT_TABLES = ["samples", "grid", "stations"] as const;
export type ExportTable = (typeof EXPORT_TABLES)[number];

interface FileType {
  /** `YY` stands for the year. */
  extension: string;
  mediaType: string;
  /** The format compresses itself. */
  packed: boolean;
}

export const EXPORT_FILE_TYPES: Record<ExportFormat, FileType> = {
  // RTKLIB passes over a file with the newer extension, "inx", in silence.
  ionex: { extension: "YYi", mediaType: "text/plain; charset=us-ascii", packed: false },
  geotiff: { extension: "tif", mediaType: "image/tiff", packed: true },
  geojson: { extension: "geojson", mediaType: "application/geo+json", packed: false },
  csv: { extension: "csv", mediaType: "text/csv; charset=utf-8", packed: false },
  parquet: { extension: "parquet", mediaType: "application/vnd.apache.parquet", packed: true },
  "bias-sinex": { extension: "bia", mediaType: "text/plain; charset=us-ascii", packed: false },
};
