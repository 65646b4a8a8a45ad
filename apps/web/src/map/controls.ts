/** The parts over and under the map that an embedding page can do without. */
export const CONTROLS = ["status", "display", "legend", "timeline", "zoom", "details"] as const;
export type Control = (typeof CONTROLS)[number];

export const controlNamesIn = (text: string): string[] => text.split(/[ ,]+/).filter(Boolean);

/** An empty list means all, as a bare `controls` attribute does in HTML. */
export function controlsOf(text: string | null): Control[] {
  const names = controlNamesIn(text ?? "");
  return CONTROLS.filter((control) => names.length === 0 || names.includes(control));
}
