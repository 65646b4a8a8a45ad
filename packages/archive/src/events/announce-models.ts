import type { Change } from "../catalogue/catalogue";
import type { Database } from "../catalogue/tables";
import type { ModelsEvent } from "./models-event";

export async function latestEventId(database: Database): Promise<number> {
  const { id } = await database
    .selectFrom("events")
    .select(({ fn }) => fn.max<number | null>("id").as("id"))
    .executeTakeFirstOrThrow();
  return id ?? 0;
}

/** Writers take turns, so events become visible in the order of their ids and none is missed. */
export async function announceModels(change: Change, event: ModelsEvent): Promise<void> {
  const id = (await latestEventId(change.database)) + 1;
  await change.database
    .insertInto("events")
    .values({ id, createdMs: change.nowMs, eventJson: JSON.stringify(event) })
    .execute();
}
