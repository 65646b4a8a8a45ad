/** What one operation may ask for. */
export interface QueryLimits {
  maxDepth: number;
  maxAliases: number;
  /** Fields as written in the document. Validation is quadratic in them. */
  maxFields: number;
  /** See `query-cost.ts`. */
  maxCost: number;
  maxPageSize: number;
  /** Nodes of a grid, times its frames. */
  maxGridValues: number;
  /** Rows of one `TrackColumns`. */
  maxTrackRows: number;
  /** Station-days of tracks that one field may read. */
  maxStationDays: number;
  /** Stations times hours of an on-demand fit, study or validation. */
  maxFitStationHours: number;
  /** An estimate, kept while the answer is built. */
  maxAnswerBytes: number;
  /** Worker tasks that one operation may start. */
  maxTasks: number;
}

export const DEFAULT_QUERY_LIMITS: QueryLimits = {
  maxDepth: 15,
  maxAliases: 100,
  maxFields: 500,
  maxCost: 200_000,
  maxPageSize: 5000,
  maxGridValues: 1_000_000,
  maxTrackRows: 1_000_000,
  maxStationDays: 2000,
  maxFitStationHours: 240,
  maxAnswerBytes: 32 * 2 ** 20,
  maxTasks: 2000,
};
