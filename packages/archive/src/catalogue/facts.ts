import type { Database } from "./tables";

type FactName = "format" | "id" | "collectedMs" | "collectionPausedUntilMs";

export async function readFact(database: Database, name: FactName): Promise<string | undefined> {
  const row = await database
    .selectFrom("archiveFacts")
    .select("value")
    .where("name", "=", name)
    .executeTakeFirst();
  return row?.value;
}

export async function writeFact(database: Database, name: FactName, value: string): Promise<void> {
  await database
    .insertInto("archiveFacts")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
}
