import { constants, getPriority, setPriority } from "node:os";

/** A third of the usual share of a busy core: queries go first, yet the work never starves. */
const EXTRA_NICENESS = 5;

/** Only Linux gives threads their own priority; elsewhere this would slow the whole process. */
export function lowerThreadPriority(): void {
  if (process.platform !== "linux") return;
  try {
    setPriority(Math.min(getPriority() + EXTRA_NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // Some sandboxes forbid it. The work is the same at any priority.
  }
}
