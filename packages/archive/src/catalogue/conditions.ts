import { type Expression, type SqlBool, sql } from "kysely";

/** PostgreSQL refuses a NUL in a parameter. No stored name has a control character. */
export function searchable(text: string): string {
  return text.replaceAll("\0", "\x01");
}

/** A list that is left out matches everything, and an empty one nothing. */
export function isAmong(column: string, values?: readonly string[]): Expression<SqlBool> {
  if (values === undefined) return sql`1 = 1`;
  if (values.length === 0) return sql`1 = 0`;
  return sql`${sql.ref(column)} in (${sql.join([...new Set(values)].map(searchable))})`;
}

/** Stands in for an open end: both engines can compare it, as they cannot Infinity. */
const FAR_GPS = 1e12;

export function closeWindow(window: { startGps?: number; endGps?: number } = {}): {
  startGps: number;
  endGps: number;
} {
  const clamp = (timeGps: number): number => Math.max(-FAR_GPS, Math.min(FAR_GPS, timeGps));
  return { startGps: clamp(window.startGps ?? -FAR_GPS), endGps: clamp(window.endGps ?? FAR_GPS) };
}
