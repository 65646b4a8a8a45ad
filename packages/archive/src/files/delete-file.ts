import { ArchiveError } from "../archive-error";
import type { Change } from "../catalogue/catalogue";
import { searchable } from "../catalogue/conditions";
import { contentOf, followContent } from "./follow-content";

export async function deleteFile(change: Change, id: string): Promise<void> {
  const content = await contentOf(change.database, [searchable(id)]);
  const file = await change.database
    .deleteFrom("files")
    .where("id", "=", searchable(id))
    .returning("networkId")
    .executeTakeFirst();
  if (!file) throw new ArchiveError("NOT_FOUND", `There is no file ${JSON.stringify(id)}.`);
  await followContent(change, file.networkId, content);
}
