import type { MapLibreMap } from "maplibre-gl";
import { useEffect, useEffectEvent, useRef } from "react";
import { setUrlParameters } from "../shell/url-state";
import type { Bounds } from "./data/network-day";
import { CLEAR_HEIGHT_SHARE, detailsCover } from "./details-cover";
import { type Camera, cameraText } from "./view";

/** Marks the moves that follow the URL, so that they are not written back to it. */
const FOLLOWING = { followsUrl: true };
const CLEARANCE_PX = 150;

function cameraOf(map: MapLibreMap): string {
  const { lat, lng } = map.getCenter();
  return cameraText({ latitude: lat, longitude: lng, zoom: map.getZoom() });
}

/** The shift in pixels that takes the network from under the panel that a link has opened. */
function clearOfDetails(map: MapLibreMap, middlePx: number): [number, number] {
  const cover = detailsCover(map);
  if (!cover) return [0, 0];
  if (cover.isAtFoot) return [0, (CLEAR_HEIGHT_SHARE - 0.5) * map.getContainer().clientHeight];
  return [Math.min(0, cover.leftPx - CLEARANCE_PX - middlePx), 0];
}

/** Keeps the map and the URL's camera alike. Without one, the network's coverage fills the map. */
export function useCamera(
  map: MapLibreMap | undefined,
  camera: Camera | undefined,
  coverage: Bounds | undefined,
  /** Panels cover the left of a wide map. */
  leftCovered: boolean,
): void {
  const placed = useRef(false);
  const wanted = camera ? cameraText(camera) : JSON.stringify(coverage);

  const follow = useEffectEvent((animate: boolean) => {
    if (!map || !wanted) return;
    const options = { animate, duration: 500 };
    if (camera && wanted !== cameraOf(map)) {
      const { latitude, longitude, zoom } = camera;
      map.easeTo({ ...options, center: [longitude, latitude], zoom }, FOLLOWING);
    } else if (!camera && coverage) {
      const { west, south, east, north } = coverage;
      const { clientWidth: widthPx, clientHeight: heightPx } = map.getContainer();
      // On a wider screen the panels lie beside the coverage anyway; on a narrower, over its top.
      const isWide = widthPx >= 800 || (widthPx >= 560 && widthPx > 1.6 * heightPx);
      const left = leftCovered && isWide && widthPx < 1340 ? 260 : 0;
      const padding = { top: 12, bottom: 12, right: 0, left };
      const fitted = map.cameraForBounds([west, Math.max(south, -85), east, Math.min(north, 85)], {
        padding,
      });
      const offset = clearOfDetails(map, (left + widthPx) / 2);
      if (fitted) map.easeTo({ ...options, ...fitted, offset }, FOLLOWING);
    }
    placed.current = true;
  });

  useEffect(() => {
    if (map && wanted) follow(placed.current);
  }, [map, wanted]);

  useEffect(() => {
    if (!map) return;
    let resizing = false;
    const subscriptions = [
      // A resize reports itself as a move, which ends in the same turn.
      map.on("resize", () => {
        resizing = true;
        queueMicrotask(() => {
          resizing = false;
          follow(false);
        });
      }),
      map.on("moveend", (event) => {
        if (!resizing && !("followsUrl" in event)) setUrlParameters({ camera: cameraOf(map) });
      }),
    ];
    return () => {
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  }, [map]);
}
