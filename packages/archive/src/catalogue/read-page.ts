import { InputError } from "@ionoscope/gnss";
import { type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import type { Page, PageRequest } from "./page";

/** Columns that order the rows without ties. A cursor is one row's values of them. */
export interface PageOrder<Row> {
  columns: [name: keyof Row & string, type: "number" | "string"][];
  descending: boolean;
}

function parseCursor<Row>(cursor: string, { columns }: PageOrder<Row>): unknown[] {
  try {
    const values: unknown[] = JSON.parse(Buffer.from(cursor, "base64url").toString());
    const fits = columns.every(
      ([, type], index) => typeof values[index] === type && !String(values[index]).includes("\0"),
    );
    if (fits && values.length === columns.length) return values;
  } catch {}
  throw new InputError("BAD_VALUE", "The cursor is not one that this list gave out.");
}

export async function readPage<Schema, Table extends keyof Schema, Row, Item>(
  query: SelectQueryBuilder<Schema, Table, Row>,
  order: PageOrder<Row>,
  { first, after }: PageRequest,
  toItems: (rows: Row[]) => Item[] | Promise<Item[]>,
): Promise<Page<Item>> {
  if (!Number.isSafeInteger(first) || first < 0) {
    throw new InputError("BAD_VALUE", `A page cannot have ${first} records.`);
  }
  const references = order.columns.map(([name]) => sql.ref(name));
  let ordered = query.limit(first + 1);
  for (const reference of references) {
    ordered = ordered.orderBy(reference, order.descending ? "desc" : "asc");
  }
  if (after !== undefined) {
    const beyond = sql.raw(order.descending ? "<" : ">");
    const values = sql.join(parseCursor(after, order));
    ordered = ordered.where(sql<SqlBool>`(${sql.join(references)}) ${beyond} (${values})`);
  }
  const rows = (await ordered.execute()) as Row[];
  const cursorOf = (row: Row): string =>
    Buffer.from(JSON.stringify(order.columns.map(([name]) => row[name]))).toString("base64url");
  const items = await toItems(rows.slice(0, first));
  return {
    items: items.map((item, index) => ({ ...item, cursor: cursorOf(rows[index]) })),
    hasNextPage: rows.length > first,
    async totalCount(): Promise<number> {
      const [row] = await query.clearSelect().select(sql`count(*)`.as("count")).execute();
      return Number((row as { count: unknown }).count);
    },
  };
}
