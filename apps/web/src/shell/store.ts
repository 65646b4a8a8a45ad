import { useSyncExternalStore } from "react";

/** A value that lives outside React and that components can follow. */
interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

/** The first value is made on first use, so it may read the browser's state. */
export function createStore<Value>(firstValue: () => Value): Store<Value> {
  let held: { value: Value } | undefined;
  const listeners = new Set<() => void>();
  return {
    get: () => {
      held ??= { value: firstValue() };
      return held.value;
    },
    set: (value) => {
      if (held && Object.is(held.value, value)) return;
      held = { value };
      for (const listener of [...listeners]) listener();
    },
    subscribe: (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}
