import type { ModelRecord, Page } from "@ionoscope/archive";
import type { SatelliteId } from "@ionoscope/gnss";
import type { SatelliteAdvice } from "@ionoscope/ionosphere";
import type { ModelSource } from "../tasks/model-fields";
import type { TrackShape } from "../tasks/track-source";

/** What resolvers know of a model, whether it is stored or was fitted on demand. */
export interface ModelView extends Omit<ModelRecord, "ref" | "dayGps"> {
  stored: boolean;
  source: ModelSource;
  advice: SatelliteAdvice[];
  /** Where its tracks differ from the stored ones. */
  shape?: TrackShape;
  /** What it was fitted to, where that may be less than was observed. */
  satellitesByStation?: Record<string, readonly SatelliteId[]>;
}

/** A stored fit leaves no satellite out, so there is nothing to advise. */
export function storedModelView<Record extends ModelRecord>(record: Record): Record & ModelView {
  return {
    ...record,
    stored: true,
    source: { window: record.window, ref: record.ref },
    advice: [],
  };
}

export function storedModelPage(page: Page<ModelRecord>): Page<ModelView> {
  return { ...page, items: page.items.map(storedModelView) };
}
