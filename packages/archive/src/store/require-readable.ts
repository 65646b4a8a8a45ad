import type { InputProblem } from "@ionoscope/gnss";

/** A stored original that cannot be opened is a fault of the disk, not a verdict on the file. */
export function requireReadable(problems: readonly InputProblem[]): void {
  const problem = problems.find(({ code }) => code === "UNREADABLE");
  if (problem)
    throw new Error(`The stored copy of ${problem.file} cannot be read. ${problem.reason}`);
}
