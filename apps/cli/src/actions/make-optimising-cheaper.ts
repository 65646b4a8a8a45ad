import { setFlagsFromString } from "node:v8";

/** Optimising takes each thread a second or two. With less inlining, runs end about 7 % sooner. */
export function makeOptimisingCheaper(): void {
  // Later versions of V8 have a cheap compiler of their own, and may not know these flags.
  if (!process.versions.v8.startsWith("11.")) return;
  // The build stores bytecode after a run, and V8 rejects bytecode made under other flags.
  if (process.env.IONOSCOPE_WARM_UP) return;
  setFlagsFromString("--max-inlined-bytecode-size=60");
  setFlagsFromString("--no-turbo-loop-peeling");
}
