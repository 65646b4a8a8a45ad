import { parse } from "csv-parse/sync";

export type Column = "code" | "name" | "latitude" | "longitude" | "height" | "x" | "y" | "z";

/** Heads without case, blanks, punctuation or units. A column takes the first of these that fits. */
const HEADS: Record<Column, RegExp[]> = {
  code: [
    /^(station|site|marker)?code$|^(测站|站点|台站|基站|站|点)?(代码|编码)$/,
    /^(station|site|marker)id$|^marker(name)?$|^(测站|站点|台站|基站)(编号|号)$|^[站点]号$/,
    /^(station|site|测站|站点|台站|基站)$/,
    /^(id|编号)$/,
  ],
  name: [
    /^(station|site|display|full)?name$|^(测站|站点|台站|基站|站|点|中文)?(名称|名)$/,
    /^(station|site|marker(name)?|测站|站点|台站|基站)$/,
  ],
  latitude: [/^(lat|latitude|b|(大地)?纬度b?|緯度|北纬)$/],
  longitude: [/^(lon|long|lng|longitude|l|(大地)?经度l?|經度|东经)$/],
  height: [
    /^(ellipsoidal|ellipsoid|ell)?(height|hgt|h)$|^(大地高|椭球高|高程|高度)h?$/,
    /^(alt|altitude|elev|elevation|海拔(高度)?)$/,
  ],
  x: [/^(ecef|坐标)?x(坐标)?$/],
  y: [/^(ecef|坐标)?y(坐标)?$/],
  z: [/^(ecef|坐标)?z(坐标)?$/],
};

/** Tables of samples or results have stations and coordinates too. */
const SAMPLE_HEAD = /^(time|epoch|satellite|prn|stec|vtec|model)$/;
const UNIT_SUFFIX = /[\s_/,-](m|km|mm|ft|deg|degrees|dd|dms|rad|米|度|°)$/;
const DELIMITERS = [",", ";", "\t", "，", "|"];
/** Any more, and it is a document that quotes a list. */
const MOST_TITLE_LINES = 8;

export interface HeadRow {
  /** From 0. */
  lineIndex: number;
  delimiter: string;
  heads: string[];
  /** More than one place for a column means that the heads are ambiguous. */
  places: Partial<Record<Column, number[]>>;
}

function bareHead(head: string): string {
  return head
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([].*/s, "")
    .trim()
    .replace(UNIT_SUFFIX, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function placeColumns(bare: string[]): HeadRow["places"] {
  const places: HeadRow["places"] = {};
  const taken = new Set<number>();
  for (const [column, patterns] of Object.entries(HEADS) as [Column, RegExp[]][]) {
    const found = patterns
      .map((pattern) => bare.flatMap((head, i) => (!taken.has(i) && pattern.test(head) ? i : [])))
      .find((indices) => indices.length > 0);
    if (!found) continue;
    places[column] = found;
    for (const index of found) taken.add(index);
  }
  return places;
}

export function splitRows(text: string, delimiter: string): { cells: string[]; line: number }[] {
  const rows: { cells: string[]; line: number }[] = [];
  parse(text, {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    on_record: (cells, { lines }) => {
      rows.push({ cells: cells.map((cell) => cell.trim()), line: lines });
      return null;
    },
  });
  return rows;
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return splitRows(line, delimiter)[0]?.cells ?? [];
  } catch {
    return [];
  }
}

/** The first line that names a station column and one more that is known. */
export function findHeadRow(lines: readonly string[]): HeadRow | undefined {
  let titleLines = 0;
  for (const [lineIndex, line] of lines.entries()) {
    if (!/[^\s,;]/.test(line)) continue;
    if (titleLines++ > MOST_TITLE_LINES) break;
    for (const delimiter of DELIMITERS.filter((mark) => line.includes(mark))) {
      // Bars at the edge make it a Markdown table, as in a README.
      if (line.trimStart().startsWith("|")) continue;
      const heads = cellsOf(line, delimiter);
      const bare = heads.map(bareHead);
      if (bare.some((head) => SAMPLE_HEAD.test(head))) return undefined;
      const places = placeColumns(bare);
      if ((places.code || places.name) && Object.keys(places).length >= 2) {
        return { lineIndex, delimiter, heads, places };
      }
    }
  }
  return undefined;
}
