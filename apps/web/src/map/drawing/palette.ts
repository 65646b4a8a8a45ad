import type { Theme } from "../../shell/theme";

export interface MapPalette {
  water: string;
  land: string;
  coast: string;
  river: string;
  place: string;
  placeHalo: string;
  graticule: string;
  graticuleLabel: string;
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
    coast: "rgba(40, 58, 82, 0.42)",
    river: "rgba(70, 105, 145, 0.28)",
    place: "#2f3b4b",
    placeHalo: "rgba(255, 255, 255, 0.62)",
    graticule: "rgba(40, 58, 82, 0.1)",
    graticuleLabel: "#566273",
    casing: "rgba(255, 255, 255, 0.92)",
    blank: "#8893a2",
    tag: "rgba(255, 255, 255, 0.9)",
    tagInk: "#17212e",
    accent: "#1a5fc4",
    onAccent: "#ffffff",
    surfaceOpacity: 0.86,
  },
  dark: {
    water: "#0b1017",
    land: "#1b232e",
    coast: "rgba(205, 220, 240, 0.36)",
    river: "rgba(160, 190, 230, 0.2)",
    place: "#d5dde8",
    placeHalo: "rgba(11, 16, 23, 0.6)",
    graticule: "rgba(205, 220, 240, 0.08)",
    graticuleLabel: "#9eabbc",
    casing: "rgba(235, 241, 250, 0.8)",
    blank: "#667385",
    tag: "rgba(15, 21, 29, 0.85)",
    tagInk: "#e7ecf3",
    accent: "#7db3ff",
    onAccent: "#0b1626",
    surfaceOpacity: 0.88,
  },
};
