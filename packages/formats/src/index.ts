export { type ByteSource, byteSourceOf } from "./byte-source";
export { writeCsv } from "./csv/write-csv";
export type { FileKind, UnusableFile } from "./file-format";
export type { GnssFile } from "./file-formats";
export { writeIonex } from "./ionex/write-ionex";
export { writeRinexObservations } from "./observation/write-rinex-observations";
export { identifyGnssFiles, readGnssFiles } from "./read-gnss-files";
export { writeSp3 } from "./sp3/write-sp3";
export type { Table, TableBatch, TableColumn } from "./table/table";
