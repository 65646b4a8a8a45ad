import { useMemo, useSyncExternalStore } from "react";

export function useMediaQuery(query: string): boolean {
  const { subscribe, matches } = useMemo(() => {
    const list = matchMedia(query);
    return {
      matches: (): boolean => list.matches,
      subscribe: (listener: () => void): (() => void) => {
        list.addEventListener("change", listener);
        return () => list.removeEventListener("change", listener);
      },
    };
  }, [query]);
  return useSyncExternalStore(subscribe, matches);
}
