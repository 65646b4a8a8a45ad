import type { GpsSeconds } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import { ArgsType, Field } from "type-graphql";
import type { ExportFormat } from "../exports/export-formats";
import { defineEnum } from "../graphql/define-enum";
import { GpsTime } from "../graphql/scalars";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { ModelKindEnum } from "../model/model";

/** GraphQL names cannot hold a hyphen. */
type FormatName = Exclude<ExportFormat, "bias-sinex"> | "biasSinex";

const ExportFormatEnum = defineEnum<FormatName>("ExportFormat", "A file format to download.", {
  ionex: "VTEC and RMS maps, with biases.",
  geotiff: "A raster of the surface.",
  geojson: "Features for a GIS.",
  csv: "A row per sample, as text.",
  parquet: "A row per sample, as columns.",
  biasSinex: "The estimated biases.",
});

@ArgsType()
export class ExportArgs extends TimeRangeArgs {
  @Field(() => ExportFormatEnum, { description: "The file's format." })
  format!: FormatName;

  @Field(() => GpsTime, { nullable: true, description: "For the formats that hold one map." })
  time?: GpsSeconds | null;

  @Field(() => ModelKindEnum, { nullable: true, description: "Default: kriging." })
  kind?: ModelKind | null;

  @Field(() => String, { nullable: true, description: "For this station's own classical models." })
  station?: string | null;
}
