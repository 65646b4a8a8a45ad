// What <ionoscope-map> and the page in its frame say to each other; docs/embedding.md is the manual.
// A portal may keep its own copy of the element's script, so a frame must understand every older one.

/** The options of a view: at once the element's attributes and the frame's URL parameters. */
export const VIEW_OPTIONS = [
  "network",
  "time",
  "clock",
  "model",
  "fit",
  "layer",
  "minus",
  "range",
  "tracks",
  "trail",
  "point",
  "station",
  "camera",
  "controls",
  "lang",
  "theme",
] as const;

export type ViewOption = (typeof VIEW_OPTIONS)[number];

/** Those that belong to one network and mean nothing in the next. */
export const NETWORK_BOUND_OPTIONS = [
  "time",
  "fit",
  "range",
  "point",
  "station",
  "camera",
] as const;

/** Null is the default. */
export type ViewOptions = Partial<Record<ViewOption, string | null>>;

export interface PointQuery {
  latitude: number;
  longitude: number;
  /** Without it, the time on show. */
  time?: string;
}

export interface PointAnswer extends Required<PointQuery> {
  /** TECU; all three are null where there is no model. */
  vtec: number | null;
  sigma: number | null;
  /** Metres, at the zenith. */
  l1Delay: number | null;
  simulated: boolean;
}

export interface Methods {
  getView(): ViewOptions;
  setView(options: ViewOptions): void;
  play(): void;
  pause(): void;
  queryPoint(query: PointQuery): Promise<PointAnswer>;
  setToken(token: string | null): void;
}

export interface Events {
  ready: ViewOptions;
  viewchange: ViewOptions;
  pointselect: PointAnswer;
  stationselect: { station: string };
  error: { message: string };
}

export type ParentMessage =
  | { ionoscope: "connect" }
  | { ionoscope: "call"; id: number; method: keyof Methods; argument?: unknown };

export type FrameMessage =
  | { ionoscope: "hello" }
  | { ionoscope: "answer"; id: number; result?: unknown; error?: string }
  | { ionoscope: "event"; name: keyof Events; detail: Events[keyof Events] };
