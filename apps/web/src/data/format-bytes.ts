const UNITS = ["B", "kB", "MB", "GB", "TB"];

/** `1.4 MB` */
export function formatBytes(sizeBytes: number): string {
  const power = Math.max(
    UNITS.findLastIndex((_, index) => sizeBytes >= 0.9995 * 1000 ** index),
    0,
  );
  const size = sizeBytes / 1000 ** power;
  return `${size.toFixed(power > 0 && size < 9.95 ? 1 : 0)} ${UNITS[power]}`;
}
