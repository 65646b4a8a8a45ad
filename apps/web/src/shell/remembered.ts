type StorageName = "localStorage" | "sessionStorage";

// A frame on another site, or a strict privacy setting, may have no storage. Then nothing is kept.

export function recall(name: string, storage: StorageName = "localStorage"): string | null {
  try {
    return window[storage].getItem(`ionoscope.${name}`);
  } catch {
    return null;
  }
}

export function remember(
  name: string,
  value: string | null,
  storage: StorageName = "localStorage",
): void {
  try {
    if (value === null) window[storage].removeItem(`ionoscope.${name}`);
    else window[storage].setItem(`ionoscope.${name}`, value);
  } catch {}
}
