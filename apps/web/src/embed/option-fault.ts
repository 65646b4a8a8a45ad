import { VIEW_OPTIONS, type ViewOption } from "../element/protocol";
import { CONTROLS, controlNamesIn } from "../map/controls";
import { LAYERS, MODELS, TRACK_COLOURINGS, TRAIL_HOURS, type View, viewOf } from "../map/view";
import { THEMES } from "../shell/theme";
import { oneOf } from "../shell/url-state";
import { CLOCKS } from "../time/clock";

interface Rule {
  takes: string;
  accepts(text: string): boolean;
}

const choice = (choices: readonly string[]): Rule => ({
  takes: `one of ${choices.join(", ")}`,
  accepts: (text) => choices.includes(text),
});

const readAs = (name: ViewOption, field: keyof View, takes: string): Rule => ({
  takes,
  accepts: (text) => viewOf(new URLSearchParams({ [name]: text }))[field] !== undefined,
});

/** Null where any text will do: the page itself says if it has no such network or station. */
const RULES: Record<ViewOption, Rule | null> = {
  network: null,
  time: readAs("time", "timeGps", "a time such as 2021-01-01T16:00:00"),
  clock: choice(CLOCKS),
  model: choice(MODELS),
  fit: null,
  layer: choice(LAYERS),
  minus: choice(MODELS),
  range: readAs("range", "range", "two ascending numbers such as 5,15"),
  tracks: choice(TRACK_COLOURINGS),
  trail: choice(TRAIL_HOURS),
  point: readAs("point", "point", "latitude,longitude"),
  station: null,
  camera: readAs("camera", "camera", "latitude,longitude,zoom"),
  controls: {
    takes: `any of ${CONTROLS.join(", ")}, or none`,
    accepts: (text) => controlNamesIn(text).every((name) => oneOf(name, [...CONTROLS, "none"])),
  },
  // It is HTML's own attribute too, so a page in any language may have set it.
  lang: null,
  theme: choice(THEMES),
};

/** Why the map cannot follow this option, if it cannot. Null and the empty text ask for the default. */
export function optionFault(name: string, text: string | null): string | undefined {
  const option = oneOf(name, VIEW_OPTIONS);
  if (!option) return `"${name}" is not an option. The options are ${VIEW_OPTIONS.join(", ")}.`;
  const rule = RULES[option];
  return text && rule && !rule.accepts(text)
    ? `"${name}" takes ${rule.takes}, not "${text}".`
    : undefined;
}
