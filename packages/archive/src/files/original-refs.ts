import type { FileStore } from "../store/file-store";
import type { OriginalRef } from "../store/stored-refs";

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Each content once, in an order that owes nothing to the order of arrival. */
export function originalRefs(
  store: FileStore,
  files: readonly { name: string; sha256: string }[],
): OriginalRef[] {
  const refs = new Map<string, OriginalRef>();
  const sorted = files.toSorted((a, b) => compare(a.name, b.name) || compare(a.sha256, b.sha256));
  for (const { name, sha256: key } of sorted) {
    if (!refs.has(key)) refs.set(key, { name, key, path: store.pathOf("originals", key) });
  }
  return [...refs.values()];
}
