const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ["year", 365.25 * 86_400],
  ["month", 30.44 * 86_400],
  ["day", 86_400],
  ["hour", 3600],
];

/** `3 hours ago`, in the largest unit of which there are at least two. */
export function ageText(ageSeconds: number, locale: string): string {
  const [unit, seconds] = UNITS.find(([, length]) => ageSeconds >= 2 * length) ?? ["minute", 60];
  return new Intl.RelativeTimeFormat(locale).format(-Math.floor(ageSeconds / seconds), unit);
}
