import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { useLoaded } from "../../graphql/use-loaded";
import { useReloadOn } from "../../graphql/use-reload-on";
import type { FileState } from "../files/file-row";
import type { NetworkOverview } from "../use-overview";
import type { Upload } from "./upload-queue";

const UnfinishedQuery = graphql(`
  query UnfinishedFiles($network: ID!, $after: String) {
    network(id: $network) {
      files(
        filter: { states: [queued, processing, waiting, failed, skipped] }, first: 1000, after: $after
      ) {
        nodes { id state }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

/** Asks only for the files that are not done, which is one request however many were uploaded. */
async function loadStates(stored: Upload[], signal: AbortSignal): Promise<Map<unknown, FileState>> {
  const states = new Map<unknown, FileState>(stored.map(({ fileId }) => [fileId, "done"]));
  for (const network of new Set(stored.flatMap((upload) => upload.network ?? []))) {
    let after: string | null = null;
    do {
      const variables: { network: string; after: string | null } = { network, after };
      const files = (await request(UnfinishedQuery, variables, signal)).network?.files;
      for (const { id, state } of files?.nodes ?? []) if (states.has(id)) states.set(id, state);
      after = files?.pageInfo.hasNextPage ? files.pageInfo.endCursor : null;
    } while (after);
  }
  return states;
}

/** What has become of each stored upload, in their order. */
export function useStoredStates(stored: Upload[], networks: NetworkOverview[]): FileState[] {
  const loaded = useLoaded("states", (signal) => loadStates(stored, signal));
  useReloadOn([networks, stored.length], loaded);
  return stored.map(({ fileId }) => loaded.stale?.get(fileId) ?? "queued");
}
