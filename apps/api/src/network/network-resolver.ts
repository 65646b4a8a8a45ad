import type { DayRecord, NetworkRecord } from "@ionoscope/archive";
import {
  centreOf,
  type GpsSeconds,
  type LatLon,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
} from "@ionoscope/gnss";
import { type Bounds, boundsOf, coverageBounds } from "@ionoscope/ionosphere";
import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from "type-graphql";
import { checkLimit } from "../graphql/api-error";
import { BoundsType, PlaceType } from "../graphql/geometry";
import type { RequestContext } from "../graphql/request-context";
import { GpsDate, GpsTime } from "../graphql/scalars";
import { closedWindowOf, openWindowOf } from "../graphql/time-range";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { exportPath } from "../http/public-paths";
import { Activity } from "./activity";
import { ExportArgs } from "./export-args";
import { Network } from "./network";
import { findDay, lastSampleGps, NetworkDay } from "./network-day";

const MAX_ACTIVITY_DAYS = 366;

@Resolver(() => Network)
export class NetworkResolver {
  @Query(() => [Network], { description: "Every network of this server." })
  networks(@Ctx() { catalogue }: RequestContext): Promise<NetworkRecord[]> {
    return catalogue.networks();
  }

  @Query(() => Network, { nullable: true, description: "One network; null if there is none such." })
  network(
    @Arg("id", () => ID, { description: "The demo's is `harbin`." }) id: string,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<NetworkRecord | undefined> {
    return catalogue.findNetwork(id);
  }

  @FieldResolver(() => PlaceType, {
    nullable: true,
    description: "Of the stations, if it has any.",
  })
  async centre(
    @Root() { id }: NetworkRecord,
    @Ctx() context: RequestContext,
  ): Promise<LatLon | null> {
    const stations = await context.catalogue.stations(id);
    return stations.length > 0 ? centreOf(stations) : null;
  }

  @FieldResolver(() => BoundsType, {
    nullable: true,
    description: "Of the stations, if it has any.",
  })
  async bounds(
    @Root() { id }: NetworkRecord,
    @Ctx() context: RequestContext,
  ): Promise<Bounds | null> {
    const stations = await context.catalogue.stations(id);
    return stations.length > 0 ? boundsOf(stations) : null;
  }

  @FieldResolver(() => BoundsType, {
    nullable: true,
    description: "The part of the shell that its stations can see: the default extent of grids.",
  })
  async coverage(
    @Root() network: NetworkRecord,
    @Ctx() context: RequestContext,
  ): Promise<Bounds | null> {
    const stations = await context.catalogue.stations(network.id);
    return stations.length > 0 ? coverageBounds(stations, network.settings) : null;
  }

  @FieldResolver(() => [GpsDate], { description: "The days that have tracks, oldest first." })
  async days(
    @Root() { id }: NetworkRecord,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<GpsSeconds[]> {
    return (await catalogue.days(id, openWindowOf(range))).map(({ dayGps }) => dayGps);
  }

  @FieldResolver(() => NetworkDay, {
    nullable: true,
    description: "Null for a day without tracks.",
  })
  day(
    @Root() network: NetworkRecord,
    @Arg("date", () => GpsDate, { nullable: true, description: "Default: the latest day." })
    dayGps: GpsSeconds | null | undefined,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<DayRecord | undefined> {
    return findDay(catalogue, network, dayGps ?? undefined);
  }

  @FieldResolver(() => GpsTime, { nullable: true, description: "The time of the newest sample." })
  async latestTime(
    @Root() network: NetworkRecord,
    @Ctx() context: RequestContext,
  ): Promise<GpsSeconds | null> {
    const day = await findDay(context.catalogue, network);
    return day ? lastSampleGps(day) : null;
  }

  @FieldResolver(() => [Activity], {
    description: "Hour by hour, from the kriging model. Without `from` and `to`: the latest day.",
  })
  async activity(
    @Root() { id, lastDayGps }: NetworkRecord,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Ctx() { catalogue, shared }: RequestContext,
  ): Promise<Activity[]> {
    const window = closedWindowOf(range, lastDayGps);
    if (!window) return [];
    const days = (window.endGps - window.startGps) / SECONDS_PER_DAY;
    checkLimit(days, MAX_ACTIVITY_DAYS, "days", "Narrow from and to.");
    const hours = await catalogue.once(["activity", id, window], () =>
      shared.archive.listActivity(id, window),
    );
    return hours.map((hour) => ({ ...hour, endGps: hour.startGps + SECONDS_PER_HOUR }));
  }

  @FieldResolver(() => String, {
    description: "The path of a download on this server. Without `from` and `to`: the latest day.",
  })
  exportUrl(
    @Root() { id }: NetworkRecord,
    @Args(() => ExportArgs) args: ExportArgs,
    @Ctx() { shared }: RequestContext,
  ): string {
    const format = args.format === "biasSinex" ? "bias-sinex" : args.format;
    const times = { ...openWindowOf(args), timeGps: args.time };
    return shared.basePath + exportPath({ ...args, ...times, network: id, format });
  }
}
