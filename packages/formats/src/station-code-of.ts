/** `ZIMM 14001M004`, `zimm` and `ZIMM00CHE` are all station `ZIMM`. */
export function stationCodeOf(field: string): string {
  const word = field.trim().split(" ")[0].toUpperCase();
  return /^\w{4}\d\d[A-Z]{3}$/.test(word) ? word.slice(0, 4) : word;
}
