import type { TimeWindow } from "@ionoscope/gnss";
import { SUPPORT_REACH_SECONDS } from "@ionoscope/ionosphere";
import { checkLimit } from "../graphql/api-error";
import type { CatalogueReader } from "../graphql/catalogue-reader";
import type { QueryLimits } from "../graphql/query-limits";
import { overlaps, widen } from "../graphql/time-range";
import type { SpannedTracks } from "../tasks/pierce-scatter";
import { isModelView, type SourceView } from "./source-view";

/** The tracks that lie under a source's surface in a window. */
export async function supportingTracks(
  catalogue: CatalogueReader,
  limits: QueryLimits,
  source: SourceView,
  window: TimeWindow,
): Promise<SpannedTracks[]> {
  const own = source.stationCode === null ? undefined : [source.stationCode];
  const stations = isModelView(source) ? source.stations : own;
  const reach = widen(window, SUPPORT_REACH_SECONDS);
  const days = await catalogue.stationDays(source.networkId, reach, stations);
  checkLimit(days.length, limits.maxStationDays, "station-days", "Narrow from and to.");
  return days.flatMap(({ tracks, span }) =>
    tracks && span && overlaps(span, reach) ? [{ ref: tracks, span }] : [],
  );
}
