/** Where in the user's input something was found. Lines count from 1, after unpacking. */
export interface InputPlace {
  file?: string;
  line?: number;
}

export type InputErrorCode =
  | "EMPTY_FILE"
  | "NOT_GNSS_DATA"
  | "MALFORMED"
  | "UNREADABLE"
  | "LIMIT_EXCEEDED"
  | "NO_ORBITS"
  | "NO_OBSERVATIONS"
  | "UNUSABLE_STATION"
  | "BAD_VALUE";

/** An `InputError` as plain data, which can cross threads and be stored. */
export interface InputProblem extends InputPlace {
  code: InputErrorCode;
  /** The cause and, where there is one, the remedy; without the place. */
  reason: string;
}

/** `file:line: text`, with as much of the place as is known. */
export function describeAt(place: InputPlace, text: string): string {
  if (place.file === undefined) return text;
  return `${place.file}${place.line === undefined ? "" : `:${place.line}`}: ${text}`;
}

/** A fault in what the user gave us, as opposed to a bug. Shown without a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problem: InputProblem;

  constructor(code: InputErrorCode, reason: string, place: InputPlace = {}) {
    super(describeAt(place, reason));
    this.problem = { code, reason, file: place.file, line: place.line };
  }
}
