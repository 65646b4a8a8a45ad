import { isGnssSystem, type ObservationCode } from "@ionoscope/gnss";
import type { ReadOptions } from "../file-format";
import { observationCodes } from "./observation-codes";
import type { ObservationHeader } from "./observation-header";

/** Which fields of one constellation's records are kept. Those are its columns. */
export interface RecordLayout {
  fieldCount: number;
  /** All code and phase, selected or not, and how many fields it takes to pass the last. */
  offered: ObservationCode[];
  offeredFieldCount: number;
  /** By column, in the order of the fields. RINEX 2 may give one code two columns. */
  codes: ObservationCode[];
  fields: Int32Array;
  scaleFactors: Float64Array;
  isPhase: Uint8Array;
}

function selectedOf(system: string, offered: ObservationCode[], options: ReadOptions): string[] {
  const { systems, selectObservables } = options;
  if (!isGnssSystem(system)) return systems || selectObservables ? [] : offered;
  if (systems && !systems.includes(system)) return [];
  return options.selectObservables?.(system, [...offered]) ?? offered;
}

export function recordLayout(
  system: string,
  header: ObservationHeader,
  options: ReadOptions,
): RecordLayout {
  const types = header.typesOf(system);
  const codes = observationCodes(system, types, header.version);
  const offered = [...new Set(codes)].filter((code) => code !== undefined);
  const selected = selectedOf(system, offered, options);
  const columns = codes.flatMap((code, field) =>
    code && selected.includes(code) ? [{ code, field }] : [],
  );
  return {
    fieldCount: types.length,
    offered,
    offeredFieldCount: codes.findLastIndex(Boolean) + 1,
    codes: columns.map(({ code }) => code),
    fields: Int32Array.from(columns, ({ field }) => field),
    scaleFactors: Float64Array.from(columns, ({ field }) =>
      header.scaleFactorOf(system, types[field]),
    ),
    isPhase: Uint8Array.from(columns, ({ code }) => Number(code[0] === "L")),
  };
}
