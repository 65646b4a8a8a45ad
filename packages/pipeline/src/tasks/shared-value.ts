import { deserialize, serialize } from "node:v8";

/** Large data that many tasks need: copied once to each thread, not once for each task. */
export interface SharedValue<Value> {
  id: number;
  bytes: Uint8Array;
  /** Never set; it only carries the type. */
  type?: Value;
}

let sharedCount = 0;
let lastOpened: { id: number; value: unknown } | undefined;

export function share<Value>(value: Value): SharedValue<Value> {
  const serialised = serialize(value);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
  bytes.set(serialised);
  return { id: ++sharedCount, bytes };
}

/** A thread gets the same object for as long as it opens no other shared value. */
export function openShared<Value>({ id, bytes }: SharedValue<Value>): Value {
  if (lastOpened?.id !== id) lastOpened = { id, value: deserialize(bytes.slice()) };
  return lastOpened.value as Value;
}
