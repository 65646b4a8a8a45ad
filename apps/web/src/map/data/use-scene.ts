import type { GpsSeconds } from "@ionoscope/gnss";
import { useMemo } from "react";
import type { ColourScale } from "../../colour/colour-scale";
import type { Loaded } from "../../graphql/use-loaded";
import type { Place, TrackColouring, View } from "../view";
import { type SurfaceScale, surfaceScale, trackScale } from "./day-scales";
import { FRAME_STEP_SECONDS, type Frames, loadFrames } from "./frames";
import { meridianOf, type NetworkDay, type Station } from "./network-day";
import { spreadStations } from "./spread-stations";
import { type Arc, loadArcs } from "./tracks";
import { useDayData } from "./use-day-data";
import { useThroughDay } from "./use-through-day";

/** More stations' tracks than this cover the surface and tell nothing more. */
const MOST_TRACKED_STATIONS = 8;
const NONE: never[] = [];

/** Everything that is drawn over the basemap. */
export interface Scene {
  timeGps: GpsSeconds;
  /** The longitude near which the surface and the tracks are written, whole, across 180°. */
  meridianDeg: number;
  surface?: { frames: Frames; scale: SurfaceScale };
  arcs: Arc[];
  colouring: TrackColouring;
  /** For the colourings that show a number. */
  trackScale?: ColourScale;
  /** Tracks are drawn from here to `untilGps`. */
  sinceGps: GpsSeconds;
  untilGps: GpsSeconds;
  stations: Station[];
  trackedStations: string[];
  station?: string;
  point?: Place;
}

export interface SceneState {
  scene: Scene;
  loading: boolean;
  queries: Loaded<unknown>[];
  /** Why the day cannot give the surface that is asked for. */
  lacking?: "model" | "gim";
}

export function useScene(day: NetworkDay | undefined, view: View, timeGps: GpsSeconds): SceneState {
  const { model, fit, layer, station, tracks: colouring } = view;
  const minus = layer === "modelDifference" ? view.minus : undefined;
  const lacking = day && lackingOf(day, view);
  const subject = lacking ? null : ["frames", model, fit, layer, minus];
  const frames = useThroughDay(
    day,
    subject,
    { shownGps: timeGps, stepSeconds: FRAME_STEP_SECONDS },
    (day, times, signal) => loadFrames(day, view, times, signal),
  );

  const trackedStations = useMemo(() => {
    if (!day) return [];
    const spread = spreadStations(day.stations, day.centre, MOST_TRACKED_STATIONS);
    return day.stations
      .filter((one) => one.code === station || (fit ? one.code === fit : spread.includes(one)))
      .map(({ code }) => code);
  }, [day, station, fit]);
  const wanted = day?.kinds.includes(model) && (colouring !== "off" || station);
  const arcs = useDayData(
    day,
    wanted ? ["arcs", model, fit, trackedStations, colouring === "residual"] : null,
    (day, signal) => loadArcs(day, view, trackedStations, signal),
  );

  const [least, most] = view.range ?? [];
  const surface = useMemo(() => {
    const range: View["range"] =
      least === undefined || most === undefined ? undefined : [least, most];
    return frames.data && { frames: frames.data, scale: surfaceScale(frames.data, layer, range) };
  }, [frames.data, layer, least, most]);
  const sharedScale = colouring === "vtec" && layer === "vtec" ? surface?.scale : undefined;
  const scale = useMemo(() => {
    if (!arcs.data || colouring === "system" || colouring === "off") return undefined;
    return sharedScale ?? trackScale(arcs.data, colouring);
  }, [arcs.data, colouring, sharedScale]);

  return {
    scene: {
      timeGps,
      meridianDeg: day ? meridianOf(day) : 0,
      surface,
      arcs: arcs.data ?? NONE,
      colouring,
      trackScale: scale,
      sinceGps: timeGps - 3600 * view.trailHours,
      untilGps: view.trailHours === 24 ? Number.POSITIVE_INFINITY : timeGps,
      stations: day?.stations ?? NONE,
      trackedStations,
      station,
      point: view.point,
    },
    loading: frames.loading || (arcs.loading && !arcs.data),
    queries: [frames, arcs],
    lacking,
  };
}

function lackingOf(day: NetworkDay, { model, layer, minus }: View): SceneState["lacking"] {
  const needed = layer === "modelDifference" ? [model, minus] : [model];
  if (!needed.every((kind) => day.kinds.includes(kind))) return "model";
  return layer === "gimDifference" && !day.hasGim ? "gim" : undefined;
}
