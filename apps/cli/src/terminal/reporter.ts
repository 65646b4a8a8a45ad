import { describeAt } from "@ionoscope/gnss";
import type { Reporter } from "@ionoscope/pipeline";
import { EXIT_BAD_INPUT } from "./exit-status";
import { printable } from "./printable";

export interface TerminalReporter extends Reporter {
  /** Also makes the command end with the status for bad input. */
  error(text: string): void;
}

const CLEAR_LINE = "\r\x1b[K";
/** In a log, progress is a line now and then; quick work prints none. */
const LOGGED_PROGRESS_MS = 3000;

const said = new Set<string>();
let progressLoggedMs = performance.now();

function say(line: string): void {
  if (said.has(line)) return;
  said.add(line);
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}${printable(line)}\n`);
}

/** Writes to standard error, each message once. */
export const reporter: TerminalReporter = {
  progress(label, done, total) {
    const line = printable(`${label}: ${done} of ${total}`);
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + (done < total ? line : ""));
    else if (performance.now() - progressLoggedMs >= LOGGED_PROGRESS_MS) {
      progressLoggedMs = performance.now();
      process.stderr.write(`${line}\n`);
    }
  },
  note: (text) => say(`note: ${text}`),
  warn: (text) => say(`warning: ${text}`),
  problem: (problem) => reporter.error(describeAt(problem, problem.reason)),
  error(text) {
    process.exitCode = EXIT_BAD_INPUT;
    say(`error: ${text}`);
  },
};

/** Every note, warning and error so far, for a result that is read away from the terminal. */
export const messagesSoFar = (): string[] => [...said];
