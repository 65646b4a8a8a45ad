import { setFlagsFromString } from "node:v8";

/**
 * In a run of under a second, V8 spends a third of the time optimising. Without these two steps it
 * is done sooner. Once flags have changed, V8 rejects stored bytecode, so no thread should follow.
 */
export function tuneForShortRun(): void {
  // Later versions have a cheap compiler of their own, and may not know these flags.
  if (!process.versions.v8.startsWith("11.")) return;
  // The build stores bytecode after a run, which must leave the flags as a new process has them.
  if (process.env.IONOSCOPE_WARM_UP) return;
  setFlagsFromString("--max-inlined-bytecode-size=60");
  setFlagsFromString("--no-turbo-loop-peeling");
}
