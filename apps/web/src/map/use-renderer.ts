import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import { useLanguage, useMessages } from "../shell/language";
import { useServerConfig } from "../shell/server-gate";
import { useTheme } from "../shell/theme";
import { basemapStyle } from "./drawing/basemap-style";
import { loadMapLibre } from "./drawing/load-maplibre";
import { MapRenderer } from "./drawing/map-renderer";
import { PALETTES } from "./drawing/palette";
import { mapMessages } from "./map-messages";

/** Asked beforehand, because MapLibre would log errors on its way to the same answer. */
function hasWebGl(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return Boolean(context);
}

export interface RendererState {
  renderer?: MapRenderer;
  unsupported: boolean;
  error?: Error;
  /** The operator's style did not load, and the built-in basemap stands in. */
  basemapFailed: boolean;
}

export function useRenderer(container: RefObject<HTMLElement | null>): RendererState {
  const text = useMessages(mapMessages);
  const { basemap } = useServerConfig();
  const theme = useTheme();
  const language = useLanguage();
  const [supported] = useState(hasWebGl);
  const [renderer, setRenderer] = useState<MapRenderer>();
  const [error, setError] = useState<Error>();
  const [basemapFailed, setBasemapFailed] = useState(false);

  const locale = useEffectEvent(() => ({
    "CooperativeGesturesHandler.WindowsHelpText": text.gestures.windows,
    "CooperativeGesturesHandler.MacHelpText": text.gestures.mac,
    "CooperativeGesturesHandler.MobileHelpText": text.gestures.touch,
  }));
  useEffect(() => {
    let made: MapRenderer | undefined;
    let wanted = supported;
    if (supported) {
      loadMapLibre()
        .then((maplibre) => {
          if (!wanted || !container.current) return;
          // In a frame, the wheel belongs to the page round it.
          const cooperativeGestures = window.parent !== window;
          made = new MapRenderer(maplibre, {
            container: container.current,
            cooperativeGestures,
            locale: locale(),
          });
          setRenderer(made);
        })
        .catch(setError);
    }
    return () => {
      wanted = false;
      made?.map.remove();
    };
  }, [container, supported]);

  useEffect(() => {
    const style = basemapStyle(basemapFailed ? null : basemap, PALETTES[theme]);
    renderer?.setStyle(style, PALETTES[theme]);
    if (typeof style !== "string") return;
    const failure = renderer?.map.on("error", () => renderer.styled || setBasemapFailed(true));
    return () => failure?.unsubscribe();
  }, [renderer, basemap, basemapFailed, theme]);

  useEffect(() => {
    renderer?.map.getCanvas().setAttribute("aria-label", text.mapLabel);
    renderer?.namePlaces(language);
  }, [renderer, text, language]);

  return { renderer, unsupported: !supported, error, basemapFailed };
}
