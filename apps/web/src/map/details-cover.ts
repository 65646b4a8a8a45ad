import type { MapLibreMap } from "maplibre-gl";

/** Of the map's height: the middle of what a phone's panels leave in sight. */
export const CLEAR_HEIGHT_SHARE = 0.32;

/** Where the panel of a point or a station lies, if one is open: a phone has it over the map's foot. */
export function detailsCover(map: MapLibreMap): { isAtFoot: boolean; leftPx: number } | undefined {
  const panel = document.querySelector("[data-details]")?.getBoundingClientRect();
  return (
    panel && { isAtFoot: panel.width >= map.getContainer().clientWidth - 1, leftPx: panel.left }
  );
}
