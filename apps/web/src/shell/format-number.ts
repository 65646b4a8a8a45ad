/** With a true minus sign, no "-0.0", and a dash for a missing value. */
export function formatNumber(value: number | null | undefined, decimals: number): string {
  if (value == null || !Number.isFinite(value)) return "–";
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
}

/** `45.750° N, 126.650° E` */
export function formatPlace(latitudeDeg: number, longitudeDeg: number, decimals = 3): string {
  const latitude = `${Math.abs(latitudeDeg).toFixed(decimals)}° ${latitudeDeg < 0 ? "S" : "N"}`;
  const longitude = `${Math.abs(longitudeDeg).toFixed(decimals)}° ${longitudeDeg < 0 ? "W" : "E"}`;
  return `${latitude}, ${longitude}`;
}
