export interface PageRequest {
  first: number;
  /** The `cursor` of the last record of the page before. It stays valid while records come and go. */
  after?: string;
}

export interface Page<Item> {
  items: (Item & { cursor: string })[];
  hasNextPage: boolean;
  /** Counts everything that the filter matches. It costs a query, so it is run only when called. */
  totalCount(): Promise<number>;
}
