import type { Archive, ModelFilter, ModelRecord, Page, PageRequest } from "@ionoscope/archive";

/** One page of its own models for each station, usually from a single query. */
export async function pagesOfStationModels(
  archive: Archive,
  networkId: string,
  codes: readonly string[],
  filter: ModelFilter,
  { first, after }: PageRequest,
): Promise<Page<ModelRecord>[]> {
  const found = new Map(codes.map((code) => [code, [] as Page<ModelRecord>["items"]]));
  // One row more than a page tells whether another page follows.
  const isOpen = (code: string): boolean => (found.get(code)?.length ?? 0) <= first;
  let cursor = after;
  for (let open = [...codes]; open.length > 0; open = open.filter(isOpen)) {
    const { items, hasNextPage } = await archive.listModels(
      networkId,
      { ...filter, stations: open, joint: false },
      // Models are ordered by window, and a station has one of each classical kind in it.
      { first: Math.min(open.length * (first + 4), 20_000), after: cursor },
    );
    for (const item of items) found.get(item.stationCode ?? "")?.push(item);
    if (!hasNextPage) break;
    cursor = items.at(-1)?.cursor;
  }
  let counts: Promise<Map<string, number>> | undefined;
  return [...found].map(([code, items]) => ({
    items: items.slice(0, first),
    hasNextPage: items.length > first,
    async totalCount(): Promise<number> {
      counts ??= archive.countModelsByStation(networkId, {
        ...filter,
        stations: codes,
        joint: false,
      });
      return (await counts).get(code) ?? 0;
    },
  }));
}
