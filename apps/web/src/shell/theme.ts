import { recall, remember } from "./remembered";
import { oneOf, setUrlParameters, useUrlParameter } from "./url-state";
import { useMediaQuery } from "./use-media-query";

export const THEMES = ["light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/** The URL's, else the one last chosen here, else the system's. */
export function useTheme(): Theme {
  const systemTheme = useMediaQuery("(prefers-color-scheme: dark)") ? "dark" : "light";
  return oneOf(useUrlParameter("theme"), THEMES) ?? oneOf(recall("theme"), THEMES) ?? systemTheme;
}

export function setTheme(theme: Theme): void {
  remember("theme", theme);
  setUrlParameters({ theme });
}

/** A design token's present value, for drawing on a canvas: `tokenValue("--text")`. */
export function tokenValue(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
