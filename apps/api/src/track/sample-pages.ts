import { type GpsSeconds, startOfDay, type TimeWindow } from "@ionoscope/gnss";
import { z } from "zod";
import { ApiError, checkLimit } from "../graphql/api-error";
import { type Connection, connectionOf, type PageArgs, pageRequestOf } from "../graphql/connection";
import type { RequestContext } from "../graphql/request-context";
import { dayWindow } from "../graphql/time-range";
import type { PiercePointView } from "../pierce-point/pierce-point";
import type { PageQuery, SamplePlace, SampleQuery } from "../tasks/read-samples";
import type { SampleScope } from "./sample-filter";
import type { TrackView } from "./track";
import { NARROW_THE_FILTER, trackSourcesOf } from "./track-sources";

const CURSOR = z.tuple([z.string(), z.string(), z.number().min(0).max(1e10)]);

const cursorOf = (place: SamplePlace): string =>
  Buffer.from(JSON.stringify(place)).toString("base64url");

function placeOfCursor(cursor: string): SamplePlace {
  try {
    return CURSOR.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw new ApiError("BAD_USER_INPUT", "The cursor is not one that this list gave out.");
  }
}

/** One query for each day, so that a page reads no further than it has to. */
async function* dailyQueries(
  context: RequestContext,
  scope: SampleScope,
  fromGps?: GpsSeconds,
): AsyncGenerator<SampleQuery & { day: TimeWindow }> {
  const { selection, ofModel } = scope;
  let stationDays = 0;
  for (const { dayGps } of await context.catalogue.days(scope.networkId, selection.window ?? {})) {
    if (fromGps !== undefined && dayGps < startOfDay(fromGps)) continue;
    const day = dayWindow(dayGps);
    const sources = await trackSourcesOf(context, scope, day);
    stationDays += sources.length;
    checkLimit(stationDays, context.limits.maxStationDays, "station-days", NARROW_THE_FILTER);
    if (sources.length > 0) yield { day, sources, selection, ofModel };
  }
}

async function pageOf<Row>(
  context: RequestContext,
  scope: SampleScope,
  args: PageArgs,
  counted: "samples" | "tracks",
  list: (query: PageQuery) => Promise<Row[]>,
  placeOf: (row: Row) => SamplePlace,
): Promise<Connection<Row>> {
  const request = pageRequestOf(args, context.limits);
  const after = request.after === undefined ? undefined : placeOfCursor(request.after);
  const rows: Row[] = [];
  for await (const { day, sources, ...query } of dailyQueries(context, scope, after?.[2])) {
    const start = after && after[2] >= day.startGps ? after : undefined;
    const unread = sources.filter(({ stationCode }) => !start || stationCode >= start[0]);
    const limit = request.first + 1 - rows.length;
    rows.push(...(await list({ ...query, sources: unread, after: start, limit })));
    if (rows.length > request.first) break;
  }
  const items = rows
    .slice(0, request.first)
    .map((row) => ({ ...row, cursor: cursorOf(placeOf(row)) }));
  async function totalCount(): Promise<number> {
    const queries: SampleQuery[] = [];
    for await (const query of dailyQueries(context, scope)) queries.push(query);
    const days = await Promise.all(queries.map((query) => context.compute("countSamples", query)));
    return days.reduce((sum, counts) => sum + counts[counted], 0);
  }
  return connectionOf({ items, hasNextPage: rows.length > request.first, totalCount }, request);
}

export function piercePointPage(
  context: RequestContext,
  scope: SampleScope,
  args: PageArgs,
): Promise<Connection<PiercePointView>> {
  const { networkId, shape } = scope;
  const list = async (query: PageQuery): Promise<PiercePointView[]> =>
    (await context.compute("listSamples", query)).map((row) => ({ ...row, networkId, shape }));
  return pageOf(context, scope, args, "samples", list, ({ track, timeGps }) => [
    track.source.stationCode,
    track.satellite,
    timeGps,
  ]);
}

export function trackPage(
  context: RequestContext,
  scope: SampleScope,
  args: PageArgs,
): Promise<Connection<TrackView>> {
  const list = async (query: PageQuery): Promise<TrackView[]> =>
    (await context.compute("listTracks", query)).map((row) => ({
      ...row,
      networkId: scope.networkId,
    }));
  return pageOf(context, scope, args, "tracks", list, ({ source, satellite, timeGps }) => [
    source.stationCode,
    satellite,
    timeGps,
  ]);
}
