import {
  carrierHz,
  type GnssSystem,
  type ObservableColumn,
  type ObservationCode,
  type SatelliteObservations,
} from "@ionoscope/gnss";
import { rankedObservables, SIGNAL_PRIORITY } from "./signal-priority";

export interface Signal {
  code: ObservationCode;
  frequencyHz: number;
  codeM: Float64Array;
  phase: ObservableColumn;
}

export interface SignalChoice {
  first: Signal;
  second: Signal;
  /** The rows of the satellite's observations that have all four observables. */
  rows: number[];
}

/** A better signal wins unless it lacks this share of the samples that a worse one has. */
const TOLERATED_LOSS = 0.15;

function firstNearlyComplete<Option extends { rows: number[] }>(
  options: (() => Option | undefined)[],
  rowCount: number,
): Option | undefined {
  const tried: Option[] = [];
  for (const evaluate of options) {
    const option = evaluate();
    if (option) tried.push(option);
    if (option && option.rows.length >= (1 - TOLERATED_LOSS) * rowCount) break;
  }
  const most = Math.max(1, ...tried.map((option) => option.rows.length));
  return tried.find((option) => option.rows.length >= (1 - TOLERATED_LOSS) * most);
}

function rowsWithValue(rows: number[], values: Float64Array): number[] {
  for (let index = 0; index < rows.length; index++) {
    if (Number.isNaN(values[rows[index]])) return rows.filter((row) => !Number.isNaN(values[row]));
  }
  return rows;
}

/** One code and one phase on each of two bands for a pass, by priority and completeness. */
export function chooseSignals(
  system: GnssSystem,
  { observables }: SatelliteObservations,
  passRows: number[],
  glonassChannel: number | undefined,
): SignalChoice | undefined {
  const offered = [...observables.keys()];

  const chooseObservable = (type: "C" | "L", band: string, rows: number[]) =>
    firstNearlyComplete(
      rankedObservables(system, type, band, offered).map((code) => () => {
        const column = observables.get(code) as ObservableColumn;
        return { code, column, rows: rowsWithValue(rows, column.values) };
      }),
      rows.length,
    );

  const chooseSignal = (band: string, rows: number[]): [Signal, number[]] | undefined => {
    const frequencyHz = carrierHz(system, band, glonassChannel);
    const code = chooseObservable("C", band, rows);
    const phase = code && chooseObservable("L", band, code.rows);
    if (frequencyHz === undefined || !code || !phase) return undefined;
    const signal = { code: code.code, frequencyHz, codeM: code.column.values, phase: phase.column };
    return [signal, phase.rows];
  };

  return firstNearlyComplete(
    SIGNAL_PRIORITY[system].bandPairs.map((bands) => () => {
      const first = chooseSignal(bands[0], passRows);
      const second = first && chooseSignal(bands[1], first[1]);
      return first && second && { first: first[0], second: second[0], rows: second[1] };
    }),
    passRows.length,
  );
}
