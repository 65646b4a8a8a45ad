import { rowTexts } from "../table/row-texts";
import type { Table } from "../table/table";

/** An RFC 7946 collection with one point for each row, at its `longitude` and `latitude`. */
export async function* writeGeoJson({ columns, batches, metadata }: Table): AsyncIterable<string> {
  const names = columns.map(({ name }) => name);
  const [longitude, latitude] = [names.indexOf("longitude"), names.indexOf("latitude")];
  if (longitude < 0 || latitude < 0) throw new Error("The table has no longitude and latitude.");
  const properties = names
    .map((name, column) => ({ key: JSON.stringify(name), column }))
    .filter(({ column }) => column !== longitude && column !== latitude);

  const feature = (cells: string[]): string => {
    const geometry = `{"type":"Point","coordinates":[${cells[longitude]},${cells[latitude]}]}`;
    const members = properties.map(({ key, column }) => `${key}:${cells[column]}`);
    return `{"type":"Feature","geometry":${geometry},"properties":{${members.join(",")}}}`;
  };

  yield `{"type":"FeatureCollection","metadata":${JSON.stringify(metadata ?? {})},"features":[`;
  let separator = "\n";
  for await (const batch of batches) {
    for (const rows of rowTexts(columns, batch, { quote: JSON.stringify, missing: "null" })) {
      yield separator + rows.map(feature).join(",\n");
      separator = ",\n";
    }
  }
  yield "\n]}\n";
}
