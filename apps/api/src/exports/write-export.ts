import { type Table, writeCsv } from "@ionoscope/formats";
import {
  writeBiasSinex,
  writeGeoJson,
  writeGeoTiff,
  writeParquet,
} from "@ionoscope/formats/export-writers";
import { formatGpsTime, gpsFromDate } from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS } from "@ionoscope/ionosphere";
import { exportBiases } from "./export-biases";
import type { ExportFormat, ExportTable } from "./export-formats";
import { exportIonex } from "./export-ionex";
import { exportMaps, mapsOf } from "./export-maps";
import { EXPORT_TABLE_BUILDERS } from "./export-tables";
import { describeSurface } from "./find-surface";
import type { ExportPlan } from "./plan-export";

type Chunks = AsyncIterable<string | Uint8Array>;

const SOFTWARE = `Ionoscope ${process.env.IONOSCOPE_VERSION ?? ""}`.trim();

function metadataOf({ network, request }: ExportPlan): Record<string, string> {
  return {
    software: SOFTWARE,
    network: network.id,
    network_name: network.name,
    ...(request.content !== "stations" && { model: request.kind, time_system: "GPS" }),
    ...(request.station && { station: request.station }),
    simulated: String(network.simulated),
  };
}

function tableOf(plan: ExportPlan): Table {
  const table = EXPORT_TABLE_BUILDERS[plan.request.content as ExportTable](plan);
  return { ...table, metadata: metadataOf(plan) };
}

async function* exportGeoTiff(plan: ExportPlan): Chunks {
  for await (const { nodes, vtecTecu, sigmaTecu, support } of exportMaps(plan)) {
    yield* writeGeoTiff({
      ...mapsOf(plan),
      bands: [
        { name: "vtec", unit: "TECU", values: vtecTecu },
        { name: "sigma", unit: "TECU", values: sigmaTecu },
        { name: "support", unit: "1", values: await support() },
      ],
      metadata: { ...metadataOf(plan), time: formatGpsTime(nodes.timeGps[0]) },
    });
  }
}

async function* exportBiasSinex(plan: ExportPlan): Chunks {
  const { network, request, models } = plan;
  const { biases, datum } = await exportBiases(plan);
  const { startGps, endGps } = models[0].window;
  yield* writeBiasSinex({
    biases,
    window: { startGps, endGps: models[models.length - 1].window.endGps },
    createdGps: gpsFromDate(new Date()),
    samplingSeconds: DEFAULT_TRACK_SETTINGS.intervalSeconds,
    spacingSeconds: endGps - startGps,
    software: SOFTWARE,
    comments: [`Network ${network.id}, ${describeSurface(request)}`, ...datum],
    simulated: network.simulated,
  });
}

const WRITERS: Record<ExportFormat, (plan: ExportPlan) => Chunks> = {
  ionex: exportIonex,
  geotiff: exportGeoTiff,
  geojson: (plan) => writeGeoJson(tableOf(plan)),
  csv: (plan) => writeCsv(tableOf(plan)),
  parquet: (plan) => writeParquet(tableOf(plan)),
  "bias-sinex": exportBiasSinex,
};

/** The file's content, computed as it is read. It needs the archive's files but not its catalogue. */
export function writeExport(plan: ExportPlan): Chunks {
  return WRITERS[plan.request.format](plan);
}
