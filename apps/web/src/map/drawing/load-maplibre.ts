import { serverPath } from "../../shell/base-path";

export type MapLibre = typeof import("maplibre-gl");

/** Bundled apart from the app, by build/bundle-maplibre.ts. The panels do not wait for it. */
export async function loadMapLibre(): Promise<MapLibre> {
  const maplibre: MapLibre = await import(
    /* turbopackIgnore: true */ serverPath("/maplibre/main.js")
  );
  maplibre.setWorkerUrl(serverPath("/maplibre/worker.js"));
  return maplibre;
}
