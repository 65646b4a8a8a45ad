import { assignSite } from "@ionoscope/pipeline";
import type { Change } from "../catalogue/catalogue";
import { fromJsonColumn } from "../catalogue/json-column";
import type { FileRow, PartRow } from "../catalogue/tables";
import { deleteFile } from "./delete-file";

/** Files that follow each other may share an epoch or two. */
const LEAST_OVERLAP_SHARE = 0.5;

function isSameStation(a: PartRow, b: PartRow): boolean {
  const [first, second] = [a, b].map(({ claimedCode, positionJson }) => ({
    code: "",
    proposedCode: claimedCode ?? "",
    positionM: fromJsonColumn<[number, number, number]>(positionJson),
  }));
  return assignSite([first], second) === first;
}

function isVersionOf(a: PartRow, b: PartRow): boolean {
  if (a.kind !== b.kind || !isSameStation(a, b)) return false;
  if (a.startGps === null || a.endGps === null || b.startGps === null || b.endGps === null) {
    return true;
  }
  const overlapSeconds = Math.min(a.endGps, b.endGps) - Math.max(a.startGps, b.startGps);
  const shorterSeconds = Math.min(a.endGps - a.startGps, b.endGps - b.startGps);
  return overlapSeconds > LEAST_OVERLAP_SHARE * shorterSeconds;
}

/**
 * A file replaces an earlier one of its name if that was of no use, or if it is a version of all
 * that the earlier one holds. So `site.obs` from many folders can live side by side, and an error
 * page saved over a good file costs nothing.
 */
export async function removeReplacedFiles(
  change: Change,
  { id, networkId, name }: FileRow,
): Promise<void> {
  const namesakes = change.database
    .selectFrom("files")
    .where("files.networkId", "=", networkId)
    .where("files.name", "=", name)
    .where("reading", "!=", "pending");
  const ids = await namesakes.select("id").orderBy("sequence").execute();
  if (ids.length < 2) return;
  const files = new Map(ids.map((file) => [file.id, [] as PartRow[]]));
  const parts = namesakes.innerJoin("parts", "parts.fileId", "files.id").selectAll("parts");
  for (const part of await parts.execute()) files.get(part.fileId)?.push(part);

  // Files are read in any order, so the one just read may be the earlier of a pair or the later.
  const inOrder = [...files];
  const index = inOrder.findIndex(([fileId]) => fileId === id);
  for (const [earlier, [earlierId, earlierParts]] of inOrder.slice(0, index + 1).entries()) {
    const later = earlier === index ? inOrder.slice(index + 1) : [inOrder[index]];
    const replaced = later.some(([, laterParts]) =>
      earlierParts.every((old) => laterParts.some((part) => isVersionOf(old, part))),
    );
    if (replaced) await deleteFile(change, earlierId);
  }
}
