import { loadTracks } from "@ionoscope/archive";
import { effectiveShellHeightKm, type SlantReference } from "@ionoscope/ionosphere";
import { instant, overlaps, widen } from "../graphql/time-range";
import { loadField } from "../tasks/model-fields";
import { pickSamples } from "../tasks/pick-samples";
import { sampleColumn } from "../tasks/sample-column";
import { selectRows } from "../tasks/select-rows";
import type { ExportPlan } from "./plan-export";

const MOST_STATION_DAYS = 8;
/** Few distinct times, since the field is solved anew for each. */
const STEP_SECONDS = 1800;
const TIME_TOLERANCE_SECONDS = 15;

/** A classical model has its one shell. Kriging has layers, and gets the shell that suits them best. */
export async function ionexShellHeightKm(plan: ExportPlan): Promise<number> {
  const { request, network } = plan;
  if (request.kind !== "kriging") return network.settings.shellHeightKm;
  if (request.shellHeightKm !== undefined) return request.shellHeightKm;

  // A single map, or a short span, may hold none of the times that are sampled.
  const isShort = plan.window.endGps - plan.window.startGps < STEP_SECONDS;
  const window = widen(plan.window, isShort ? STEP_SECONDS : 0);
  const stride = Math.ceil(plan.tracks.length / MOST_STATION_DAYS);
  const references: SlantReference[] = [];
  for (const ref of plan.tracks.filter((_, index) => index % stride === 0)) {
    const tracks = await loadTracks(ref);
    const { timeGps } = tracks.samples;
    const rows = selectRows(tracks, { window }).filter(
      (row) => (timeGps[row] + TIME_TOLERANCE_SECONDS) % STEP_SECONDS < 2 * TIME_TOLERANCE_SECONDS,
    );
    const model = plan.models.find((day) => overlaps(day.window, instant(timeGps[rows[0]])));
    if (!model) continue;
    references.push({
      field: (await loadField(model)).field,
      receiver: tracks.station,
      rays: pickSamples(tracks, rows).samples,
      slantTecu: await sampleColumn("calibratedStec", tracks, rows, plan),
    });
  }
  return effectiveShellHeightKm(references) ?? network.settings.shellHeightKm;
}
