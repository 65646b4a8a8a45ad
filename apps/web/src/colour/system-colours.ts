import type { GnssSystem } from "@ionoscope/gnss";

/** From Okabe and Ito's palette for colour-blind readers; visible on both themes. */
const SYSTEM_COLOURS: Record<GnssSystem, string> = {
  G: "#3d9be0",
  R: "#e69f00",
  E: "#cc79a7",
  C: "#e0561b",
  J: "#00a878",
};

/** Takes a system's letter or a satellite's id. */
export const systemColour = (id: string): string => SYSTEM_COLOURS[id[0] as GnssSystem];
