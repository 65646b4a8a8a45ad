import { formatGpsDate, formatGpsTime } from "@ionoscope/gnss";
import { EXPORT_FILE_TYPES } from "./export-formats";
import type { ExportPlan } from "./plan-export";

/** `harbin-simulated-kriging-2007-09-19.07i`, in characters that are safe in any header and shell. */
export function exportFileName({ network, request, window, maps }: ExportPlan): string {
  const when =
    maps?.timesGps.length === 1
      ? formatGpsTime(maps.timesGps[0]).replaceAll(":", "")
      : formatGpsDate(window.startGps);
  const what = request.content === "samples" ? "samples" : request.kind;
  const parts = [
    network.id,
    network.simulated && "simulated",
    ...(request.content === "stations" ? ["stations"] : [request.station, what, when]),
  ];
  const stem = parts
    .filter(Boolean)
    .join("-")
    .replace(/[^\w.-]/g, "_");
  const { extension } = EXPORT_FILE_TYPES[request.format];
  return `${stem}.${extension.replace("YY", when.slice(2, 4))}`;
}
