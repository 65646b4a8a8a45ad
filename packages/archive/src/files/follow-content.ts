import { TRACK_MARGIN_SECONDS } from "@ionoscope/pipeline";
import type { Change } from "../catalogue/catalogue";
import { closeWindow, isAmong } from "../catalogue/conditions";
import type { Database, PartRow } from "../catalogue/tables";
import { widened } from "../days/day-window";
import { requestNetworkDays } from "../jobs/request-network-days";
import { requestStationDays } from "../jobs/request-station-days";
import { refreshStation } from "../stations/refresh-station";
import { PRODUCT_REACH_SECONDS } from "./products-for";

export interface Content {
  parts: PartRow[];
  /** The stations that it names or moves. */
  listedCodes: string[];
}

export async function contentOf(database: Database, fileIds: readonly string[]): Promise<Content> {
  const ofFiles = isAmong("fileId", fileIds);
  const parts = await database.selectFrom("parts").selectAll().where(ofFiles).execute();
  const listed = await database
    .selectFrom("listedStations")
    .select("code")
    .where(ofFiles)
    .execute();
  return { parts, listedCodes: listed.map(({ code }) => code) };
}

/** Queues whatever may depend on content that has come or gone. Fingerprints decide the rest. */
export async function followContent(
  change: Change,
  networkId: string,
  { parts, listedCodes }: Content,
): Promise<void> {
  const observedCodes = parts.flatMap((part) => part.stationCode ?? []);
  for (const code of new Set([...observedCodes, ...listedCodes])) {
    await refreshStation(change, networkId, code);
  }
  for (const { kind, stationCode, startGps, endGps } of parts) {
    const span = closeWindow({ startGps: startGps ?? undefined, endGps: endGps ?? undefined });
    if (kind === "observation" && stationCode !== null) {
      const window = widened(span, TRACK_MARGIN_SECONDS);
      await requestStationDays(change, networkId, { window, stations: [stationCode] });
    } else if (kind === "sp3" || kind === "navigation") {
      const window = widened(span, TRACK_MARGIN_SECONDS + PRODUCT_REACH_SECONDS[kind]);
      await requestStationDays(change, networkId, { window });
    } else if (kind === "ionex") {
      await requestStationDays(change, networkId, { window: span });
    } else if (kind === "bias") {
      await requestNetworkDays(
        change,
        networkId,
        "kriging",
        widened(span, PRODUCT_REACH_SECONDS.bias),
      );
    }
  }
}
