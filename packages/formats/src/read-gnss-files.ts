import { InputError } from "@ionoscope/gnss";
import type { ByteSource } from "./byte-source";
import { type PlainFile, unpack } from "./containers/unpack";
import { describeUnknownFile } from "./describe-unknown-file";
import type {
  FileFormat,
  FileKind,
  ObservationOrigin,
  ReadOptions,
  UnusableFile,
} from "./file-format";
import { FILE_FORMATS, type GnssFile } from "./file-formats";
import { DEFAULT_LIMITS, formatBytes, type Limits } from "./limits";
import type { Line } from "./text/line";
import { LineSplitter } from "./text/line-splitter";
import { WarningLog } from "./warning-log";

export interface IdentifiedFile {
  kind: FileKind;
  name: string;
  /** Observations only. */
  origin?: ObservationOrigin;
}

const BYTE_ORDER_MARKS = /^(?:\xef\xbb\xbf)+/;
/** A header is a few kilobytes; this keeps a look at it from reading a whole chunk of records. */
const IDENTIFY_STEP_BYTES = 2048;

/**
 * Reads a file by its content, whatever its name and however it is packed: one result, or one for
 * each member of an archive. Bad input never throws; it gives an `UnusableFile`.
 */
export function readGnssFiles(
  source: ByteSource,
  options: ReadOptions = {},
): Promise<(GnssFile | UnusableFile)[]> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  // The members of an archive are all returned together, so they share the limits on memory.
  const left = { ...limits };
  return unpackRecognised(source, limits, async (file, format) => {
    const parser = format.createParser(file.name, { ...options, limits: left });
    const log = new WarningLog(file.name);
    const lines = splitterOf(file, parser, limits, log);
    let productBytes = 0;
    for await (const chunk of file.content.rest()) {
      if (format.kind !== "observation") productBytes += chunk.length;
      if (productBytes > left.productBytes) {
        const reason = `The file is larger than the limit of ${formatBytes(limits.productBytes)} for orbits, maps and biases. Split it by day.`;
        throw new InputError("LIMIT_EXCEEDED", reason, { file: file.name });
      }
      lines.push(chunk);
    }
    if (file.isCutOff()) log.add("the packed data is cut off; read as far as it goes");
    else lines.finish();
    for (const reason of file.containerWarnings()) log.add(reason);

    const result = parser.finish();
    result.warnings.unshift(...log.list());
    left.productBytes -= productBytes;
    left.observationBytes -= observationBytesOf(result);
    return result;
  });
}

/** Like `readGnssFiles`, but reads no further than each file's header and first epoch. */
export function identifyGnssFiles(
  source: ByteSource,
  options: ReadOptions = {},
): Promise<(IdentifiedFile | UnusableFile)[]> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  return unpackRecognised<IdentifiedFile>(source, limits, async (file, format) => {
    const identity = { kind: format.kind, name: file.name };
    const parser = format.createParser(file.name, options);
    if (!parser.origin) return identity;
    const lines = splitterOf(file, parser, limits, new WarningLog(file.name));
    while (!parser.origin()) {
      const chunk = await file.content.next(IDENTIFY_STEP_BYTES);
      if (chunk.length === 0) {
        // With no whole epoch, this throws the same error as a full read.
        lines.finish();
        parser.finish();
        break;
      }
      lines.push(chunk);
    }
    return { ...identity, origin: parser.origin() };
  });
}

function unpackRecognised<Result>(
  source: ByteSource,
  limits: Limits,
  read: (file: PlainFile, format: FileFormat<GnssFile>) => Promise<Result>,
): Promise<(Result | UnusableFile)[]> {
  const formats: readonly FileFormat<GnssFile>[] = FILE_FORMATS;
  return unpack<Result>(source, limits, async (file) => {
    const markBytes = BYTE_ORDER_MARKS.exec(file.head)?.[0].length ?? 0;
    file.content.drop(markBytes);
    const head = file.head.slice(markBytes).replace(/\r*\n|\r/g, "\n");
    const format = formats.find((candidate) => candidate.recognise(head));
    return format ? read(file, format) : describeUnknownFile(file, head);
  });
}

function splitterOf(
  file: PlainFile,
  parser: { feed(line: Line): void },
  limits: Limits,
  log: WarningLog,
): LineSplitter {
  const endsLinesWithReturn = file.head.includes("\r") && !file.head.includes("\n");
  return new LineSplitter(parser, endsLinesWithReturn ? "\r" : "\n", limits.lineBytes, log);
}

function observationBytesOf(file: GnssFile): number {
  if (file.kind !== "observation") return 0;
  return file.observations
    .flatMap(({ satellites }) => satellites)
    .reduce(
      (sum, { timeGps, observables }) => sum + timeGps.byteLength * (1 + observables.size),
      0,
    );
}
