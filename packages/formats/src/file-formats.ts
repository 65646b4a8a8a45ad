import { biasSinexFormat } from "./bias/bias-sinex-format";
import { codeDcbFormat } from "./bias/code-dcb-format";
import type { FileFormat } from "./file-format";
import { ionexFormat } from "./ionex/ionex-format";
import { navigationFormat } from "./navigation/navigation-format";
import { rinexObservationFormat } from "./observation/rinex-observation-format";
import { sp3Format } from "./sp3/sp3-format";
import { stationListFormat } from "./stations/station-list-format";

/** The first that recognises a file reads it. */
export const FILE_FORMATS = [
  rinexObservationFormat,
  navigationFormat,
  sp3Format,
  ionexFormat,
  biasSinexFormat,
  codeDcbFormat,
  stationListFormat,
] as const;

type FileOf<Format> = Format extends FileFormat<infer File> ? File : never;

export type GnssFile = FileOf<(typeof FILE_FORMATS)[number]>;
