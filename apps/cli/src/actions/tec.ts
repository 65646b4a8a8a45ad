import { type TableBatch, type TableColumn, writeCsv } from "@ionoscope/formats";
import { formatGpsTime } from "@ionoscope/gnss";
import { mappingFactors, type StationTracks } from "@ionoscope/ionosphere";
import type { SelectionOptions } from "../options/selection-options";
import { printChunks } from "../terminal/print";
import { withNetwork } from "./with-network";

const COLUMNS: TableColumn[] = [
  { name: "time", type: "time" },
  { name: "station", type: "text" },
  { name: "satellite", type: "text" },
  { name: "arc", type: "number", decimals: 0 },
  { name: "azimuth", type: "number", decimals: 3 },
  { name: "elevation", type: "number", decimals: 3 },
  { name: "latitude", type: "number", decimals: 4 },
  { name: "longitude", type: "number", decimals: 4 },
  { name: "stec", type: "number", decimals: 3 },
  { name: "mapping", type: "number", decimals: 4 },
  { name: "codes", type: "text" },
  { name: "simulated", type: "boolean" },
];

/** A batch for each arc. Arcs are numbered from 1 at each station. */
function* batchesOf(network: readonly StationTracks[]): Iterable<TableBatch> {
  for (const { station, settings, arcs, samples } of network) {
    for (const [index, { satellite, codes, firstRow, endRow }] of arcs.entries()) {
      const part = (column: Float64Array): Float64Array => column.subarray(firstRow, endRow);
      const repeated = <Value>(value: Value): Value[] => new Array(endRow - firstRow).fill(value);
      yield [
        part(samples.timeGps),
        repeated(station.code),
        repeated(satellite),
        repeated(index + 1),
        part(samples.azimuthDeg),
        part(samples.elevationDeg),
        part(samples.latitudeDeg),
        part(samples.longitudeDeg),
        part(samples.stecTecu),
        mappingFactors(part(samples.elevationDeg), settings.shellHeightKm),
        repeated(codes),
        repeated(station.simulated),
      ];
    }
  }
}

async function* jsonOf(batches: Iterable<TableBatch>): AsyncIterable<string> {
  let separator = '{"samples": [\n';
  for (const batch of batches) {
    const rows = Array.from(batch[0], (_, row) => {
      const cells = COLUMNS.map((column, index) => {
        const cell = batch[index][row];
        if (column.type === "time") return [column.name, formatGpsTime(Number(cell))];
        return [
          column.name,
          column.type === "number" ? Number(Number(cell).toFixed(column.decimals)) : cell,
        ];
      });
      return JSON.stringify(Object.fromEntries(cells));
    });
    yield separator + rows.join(",\n");
    separator = ",\n";
  }
  yield "\n]}\n";
}

export function tec(
  paths: string[],
  options: SelectionOptions & { json?: boolean },
): Promise<void> {
  return withNetwork(
    paths,
    options,
    ({ tracks }) => {
      const batches = batchesOf(tracks);
      return printChunks(options.json ? jsonOf(batches) : writeCsv({ columns: COLUMNS, batches }));
    },
    "light",
  );
}
