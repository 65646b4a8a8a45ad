import type { InputProblem } from "@ionoscope/gnss";

/** Where long work says what is happening. */
export interface Reporter {
  progress(label: string, done: number, total: number): void;
  /** Something that the user should know, which is no fault. */
  note(text: string): void;
  warn(text: string): void;
  /** An input that could not be used. The work goes on without it. */
  problem(problem: InputProblem): void;
}
