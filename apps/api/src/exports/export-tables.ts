import { loadTracks } from "@ionoscope/archive";
import type { Table, TableBatch, TableColumn } from "@ionoscope/formats";
import { pickRows } from "@ionoscope/ionosphere";
import { arcsOfRows } from "../tasks/pick-samples";
import { type ColumnName, sampleColumn } from "../tasks/sample-column";
import { selectRows } from "../tasks/select-rows";
import type { ExportTable } from "./export-formats";
import { exportMaps } from "./export-maps";
import type { ExportPlan } from "./plan-export";

const text = (name: string): TableColumn => ({ name, type: "text" });
const number = (name: string, decimals: number): TableColumn => ({
  name,
  type: "number",
  decimals,
});
const TIME: TableColumn = { name: "time", type: "time" };
const SIMULATED: TableColumn = { name: "simulated", type: "boolean" };

const SAMPLE_NUMBERS: [ColumnName, TableColumn][] = [
  ["azimuth", number("azimuth", 3)],
  ["elevation", number("elevation", 3)],
  ["latitude", number("latitude", 4)],
  ["longitude", number("longitude", 4)],
  ["stec", number("stec", 3)],
  ["calibratedStec", number("calibrated_stec", 3)],
  ["vtec", number("vtec", 3)],
  ["roti", number("roti", 3)],
];

async function* sampleBatches(plan: ExportPlan): AsyncIterable<TableBatch> {
  const { satellites, systems, bounds, intervalSeconds: stepSeconds } = plan.request;
  const selection = { window: plan.window, satellites, systems, bounds, stepSeconds };
  for (const ref of plan.tracks) {
    const tracks = await loadTracks(ref);
    const rows = selectRows(tracks, selection);
    const arcs = arcsOfRows(tracks.arcs, rows).flatMap(({ arc, firstRow, endRow }) =>
      Array.from({ length: endRow - firstRow }, () => arc),
    );
    const numbers: Float64Array[] = [];
    for (const [name] of SAMPLE_NUMBERS) numbers.push(await sampleColumn(name, tracks, rows, plan));
    yield [
      pickRows(tracks.samples.timeGps, rows),
      arcs.map(() => tracks.station.code),
      arcs.map(({ satellite }) => satellite),
      arcs.map(({ startGps }) => startGps),
      ...numbers,
      arcs.map(({ codes }) => codes),
      arcs.map(() => tracks.station.name),
      arcs.map(() => tracks.station.simulated),
    ];
  }
}

async function* gridBatches(plan: ExportPlan): AsyncIterable<TableBatch> {
  for await (const { nodes, vtecTecu, sigmaTecu, support } of exportMaps(plan)) {
    const { timeGps, latitudeDeg, longitudeDeg } = nodes;
    const simulated = Array.from(timeGps, () => plan.network.simulated);
    yield [timeGps, latitudeDeg, longitudeDeg, vtecTecu, sigmaTecu, await support(), simulated];
  }
}

export const EXPORT_TABLE_BUILDERS: Record<ExportTable, (plan: ExportPlan) => Table> = {
  samples: (plan) => ({
    columns: [
      TIME,
      text("station"),
      text("satellite"),
      { name: "arc_start", type: "time" },
      ...SAMPLE_NUMBERS.map(([, column]) => column),
      text("codes"),
      text("station_name"),
      SIMULATED,
    ],
    batches: sampleBatches(plan),
  }),
  grid: (plan) => ({
    columns: [
      TIME,
      number("latitude", 4),
      number("longitude", 4),
      number("vtec", 3),
      number("sigma", 3),
      number("support", 2),
      SIMULATED,
    ],
    batches: gridBatches(plan),
  }),
  stations: ({ stations }) => ({
    columns: [
      text("code"),
      text("name"),
      number("latitude", 8),
      number("longitude", 8),
      number("height", 3),
      SIMULATED,
    ],
    batches: [
      (["code", "name", "latitudeDeg", "longitudeDeg", "heightM", "simulated"] as const).map(
        (field) => stations.map((station) => station[field]),
      ),
    ],
  }),
};
