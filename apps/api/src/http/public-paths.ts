import { formatGpsTime, type GpsSeconds } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import type { ExportFormat } from "../exports/export-formats";

interface SurfaceChoice {
  network: string;
  kind?: ModelKind | null;
  station?: string | null;
}

interface ExportChoice extends SurfaceChoice {
  format: ExportFormat;
  startGps?: GpsSeconds | null;
  endGps?: GpsSeconds | null;
  /** For the formats that hold one map. */
  timeGps?: GpsSeconds | null;
}

export interface TileChoice extends SurfaceChoice {
  /** Without it, the tiles follow the newest model. */
  timeGps?: GpsSeconds | null;
}

const timeText = (timeGps?: GpsSeconds | null): string | undefined =>
  timeGps == null ? undefined : formatGpsTime(timeGps);

/** Paths are relative to the base path. */
export function networkPath(
  network: string,
  resource: string,
  parameters: Record<string, string | number | null | undefined>,
): string {
  const query = Object.entries(parameters)
    .filter(([, value]) => value != null)
    .map(([name, value]) => `${name}=${encodeURIComponent(String(value)).replaceAll("%3A", ":")}`)
    .join("&");
  return `/networks/${encodeURIComponent(network)}/${resource}${query && `?${query}`}`;
}

export function exportPath(choice: ExportChoice): string {
  return networkPath(choice.network, "export", {
    format: choice.format,
    model: choice.kind,
    station: choice.station,
    from: timeText(choice.startGps),
    to: timeText(choice.endGps),
    time: timeText(choice.timeGps),
  });
}

function tilePath(resource: string, { network, kind, station, timeGps }: TileChoice): string {
  return networkPath(network, resource, {
    model: kind,
    station,
    time: timeText(timeGps),
  });
}

export const tileJsonPath = (choice: TileChoice): string => tilePath("tiles.json", choice);

export const tileTemplatePath = (choice: TileChoice): string =>
  tilePath("tiles/{z}/{x}/{y}.png", choice);
