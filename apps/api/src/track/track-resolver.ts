import type { StationRecord } from "@ionoscope/archive";
import { formatGpsTime } from "@ionoscope/gnss";
import { Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from "type-graphql";
import type { Connection } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { spanOfTimes } from "../graphql/time-range";
import { NetworkArg } from "../network/network";
import { PiercePointConnection, type PiercePointView } from "../pierce-point/pierce-point";
import { Satellite, satelliteOf } from "../satellite/satellite";
import { Station } from "../station/station";
import { type ParentScope, SamplePageArgs, scopeOf } from "./sample-filter";
import { piercePointPage, trackPage } from "./sample-pages";
import { Track, TrackConnection, type TrackView } from "./track";
import { ChosenColumnsArgs, chosenColumns, TrackColumns } from "./track-columns";

function parentOf({
  networkId,
  shape,
  source,
  satellite,
  timeGps,
  lastGps,
}: TrackView): ParentScope {
  const window = spanOfTimes([timeGps, lastGps]);
  return { networkId, shape, stations: [source.stationCode], satellites: [satellite], window };
}

@Resolver(() => Track)
export class TrackResolver {
  @Query(() => TrackConnection, {
    complexity: COST.lookUp,
    description: "The tracks that have any sample that meets the filter.",
  })
  async tracks(
    @NetworkArg() networkId: string,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<TrackView>> {
    return trackPage(context, await scopeOf(context, { networkId }, args.filter), args);
  }

  @Query(() => TrackColumns, {
    complexity: COST.columns,
    description:
      "Samples in bulk, as parallel columns. Without times in the filter: the latest day.",
  })
  async trackColumns(
    @NetworkArg() networkId: string,
    @Args(() => ChosenColumnsArgs) args: ChosenColumnsArgs,
    @Ctx() context: RequestContext,
  ): Promise<TrackColumns> {
    return chosenColumns(context, await scopeOf(context, { networkId }, args.filter), args);
  }

  @FieldResolver(() => ID, { description: "Network, station, satellite and first time." })
  id(@Root() { networkId, source, satellite, timeGps }: TrackView): string {
    return [networkId, source.stationCode, satellite, formatGpsTime(timeGps)].join("/");
  }

  @FieldResolver(() => Station, { description: "The station that observed it." })
  station(@Root() track: TrackView, @Ctx() { catalogue }: RequestContext): Promise<StationRecord> {
    return catalogue.station(track.networkId, track.source.stationCode);
  }

  @FieldResolver(() => Satellite, { description: "The satellite that it follows." })
  satellite(@Root() track: TrackView): Satellite {
    return satelliteOf(track.networkId, track.satellite);
  }

  @FieldResolver(() => PiercePointConnection, {
    complexity: COST.lookUp,
    description: "Its samples.",
  })
  async piercePoints(
    @Root() track: TrackView,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<PiercePointView>> {
    return piercePointPage(context, await scopeOf(context, parentOf(track), args.filter), args);
  }

  @FieldResolver(() => TrackColumns, {
    complexity: COST.point,
    description: "Its samples as columns.",
  })
  async columns(
    @Root() track: TrackView,
    @Args(() => ChosenColumnsArgs) args: ChosenColumnsArgs,
    @Ctx() context: RequestContext,
  ): Promise<TrackColumns> {
    return chosenColumns(context, await scopeOf(context, parentOf(track), args.filter), args);
  }
}
