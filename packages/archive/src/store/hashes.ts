import { createHash } from "node:crypto";

export function sha256Of(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A short name for plain values: equal values, equal fingerprints. */
export function fingerprintOf(...values: unknown[]): string {
  return sha256Of(JSON.stringify(values)).slice(0, 24);
}
