import type { MapLibreMap } from "maplibre-gl";
import { useEffect, useState } from "react";
import { highlightedSatellite } from "../charts/highlighted-satellite";
import type { Arc } from "./data/tracks";
import { CLEAR_HEIGHT_SHARE, detailsCover } from "./details-cover";
import type { MapRenderer } from "./drawing/map-renderer";
import { trailNear } from "./drawing/trails";
import { showPoint, showStation } from "./view";

const REACH_PX = { track: 6, station: 11 };

/** Pans a clicked spot out from under the panel that the click has opened. */
function keepInSight(map: MapLibreMap, x: number, y: number): void {
  const cover = detailsCover(map);
  const heightPx = map.getContainer().clientHeight;
  if (cover?.isAtFoot) {
    if (y > 0.38 * heightPx) map.panBy([0, y - CLEAR_HEIGHT_SHARE * heightPx]);
  } else if (cover && x > cover.leftPx - 16) map.panBy([x - cover.leftPx + 90, 0]);
}

export interface Pointed {
  x: number;
  y: number;
  station?: string;
  sample?: { arc: Arc; row: number };
}

/** Makes the map answer the pointer, and tells what lies under it. */
export function usePointer(renderer: MapRenderer | undefined): Pointed | undefined {
  const [pointed, setPointed] = useState<Pointed>();
  useEffect(() => {
    if (!renderer) return;
    const { map } = renderer;
    const canvas = map.getCanvas();
    const stationNear = (x: number, y: number): string | undefined =>
      renderer.drawn.stations
        .map((mark) => ({ code: mark.code, distancePx: Math.hypot(mark.x - x, mark.y - y) }))
        .filter(({ distancePx }) => distancePx < REACH_PX.station)
        .sort((a, b) => a.distancePx - b.distancePx)[0]?.code;
    const point = (next?: Pointed): void => {
      setPointed(next);
      highlightedSatellite.set(next?.sample?.arc.satellite ?? null);
      canvas.style.cursor = next?.station ? "pointer" : "";
    };
    const leave = (): void => point();
    const pickCentre = ({ key }: KeyboardEvent): void => {
      const { lat, lng } = map.getCenter();
      if (key === "Enter") showPoint({ latitude: lat, longitude: lng });
    };

    const subscriptions = [
      map.on("mousemove", ({ point: { x, y } }) => {
        if (map.isMoving()) return;
        const station = stationNear(x, y);
        const sample = station ? undefined : trailNear(renderer.drawn.trails, x, y, REACH_PX.track);
        point(station || sample ? { x, y, station, sample } : undefined);
      }),
      map.on("movestart", leave),
      map.on("click", ({ point: { x, y }, lngLat }) => {
        const station = stationNear(x, y);
        point();
        if (station) showStation(station);
        else showPoint({ latitude: lngLat.lat, longitude: lngLat.lng });
        requestAnimationFrame(() => keepInSight(map, x, y));
      }),
    ];
    canvas.addEventListener("keydown", pickCentre);
    // Not mouseout, which comes after the sky plot has set its own highlight and would undo it.
    canvas.addEventListener("pointerleave", leave);
    return () => {
      for (const subscription of subscriptions) subscription.unsubscribe();
      canvas.removeEventListener("keydown", pickCentre);
      canvas.removeEventListener("pointerleave", leave);
    };
  }, [renderer]);
  return pointed;
}
