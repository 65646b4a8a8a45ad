import type { ColourScale } from "../../colour/colour-scale";
import type { Theme } from "../../shell/theme";

export interface MapPalette {
  water: string;
  land: string;
  coast: string;
  river: string;
  /** Of `land`, from 0 to 255. */
  landBrightness: number;
  graticule: string;
  label: string;
  /** The outline that parts a track from a surface of the same colour. */
  casing: string;
  /** A track without a value. */
  blank: string;
  tag: string;
  tagInk: string;
  accent: string;
  onAccent: string;
  surfaceOpacity: number;
}

/** The basemap has almost no colour of its own: colour means data. */
export const PALETTES: Record<Theme, MapPalette> = {
  light: {
    water: "#d5dee7",
    land: "#f5f5f2",
    coast: "rgba(22, 38, 62, 0.48)",
    river: "rgba(140, 185, 230, 0.6)",
    landBrightness: 245,
    graticule: "rgba(40, 58, 82, 0.1)",
    label: "#566273",
    casing: "rgba(255, 255, 255, 0.7)",
    blank: "#8893a2",
    tag: "rgba(255, 255, 255, 0.9)",
    tagInk: "#17212e",
    accent: "#1a5fc4",
    onAccent: "#ffffff",
    surfaceOpacity: 0.8,
  },
  dark: {
    water: "#0b1017",
    land: "#1b232e",
    coast: "rgba(225, 235, 250, 0.46)",
    river: "rgba(90, 150, 220, 0.36)",
    landBrightness: 34,
    graticule: "rgba(205, 220, 240, 0.08)",
    label: "#9eabbc",
    casing: "rgba(235, 241, 250, 0.5)",
    blank: "#667385",
    tag: "rgba(15, 21, 29, 0.85)",
    tagInk: "#e7ecf3",
    accent: "#7db3ff",
    onAccent: "#0b1626",
    surfaceOpacity: 0.8,
  },
};

/** On anything less bright than this, ink is white. */
export const DARK_BELOW = 138;

/** From 0 to 255. */
export function brightnessOf({ bytes, stepOf }: ColourScale, value: number): number {
  const at = 3 * stepOf(value);
  return 0.3 * bytes[at] + 0.59 * bytes[at + 1] + 0.11 * bytes[at + 2];
}
