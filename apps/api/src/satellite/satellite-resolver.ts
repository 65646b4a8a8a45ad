import type { GpsSeconds } from "@ionoscope/gnss";
import { Args, Ctx, FieldResolver, Query, Resolver, Root } from "type-graphql";
import type { Connection } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { Bias, BiasDateArg, type BiasView, krigingBiases } from "../model/bias";
import { NetworkArg } from "../network/network";
import { PiercePointConnection, type PiercePointView } from "../pierce-point/pierce-point";
import { SamplePageArgs, scopeOf } from "../track/sample-filter";
import { piercePointPage, trackPage } from "../track/sample-pages";
import { TrackConnection, type TrackView } from "../track/track";
import { Satellite } from "./satellite";
import { satellitesSeen } from "./satellites-seen";

@Resolver(() => Satellite)
export class SatelliteResolver {
  @Query(() => [Satellite], {
    complexity: COST.lookUp,
    description: "The satellites that a network has samples of, by id.",
  })
  satellites(
    @NetworkArg() networkId: string,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Ctx() context: RequestContext,
  ): Promise<Satellite[]> {
    return satellitesSeen(context, networkId, range);
  }

  @FieldResolver(() => [Bias], { description: "Its biases in a day's kriging model." })
  async biases(
    @Root() { networkId, id }: Satellite,
    @BiasDateArg() dayGps: GpsSeconds | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<BiasView[]> {
    return (await krigingBiases(context, networkId, dayGps)).filter(
      (bias) => bias.satellite === id,
    );
  }

  @FieldResolver(() => TrackConnection, { complexity: COST.lookUp, description: "Its tracks." })
  async tracks(
    @Root() { networkId, id }: Satellite,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<TrackView>> {
    const scope = await scopeOf(context, { networkId, satellites: [id] }, args.filter);
    return trackPage(context, scope, args);
  }

  @FieldResolver(() => PiercePointConnection, {
    complexity: COST.lookUp,
    description: "Its samples.",
  })
  async piercePoints(
    @Root() { networkId, id }: Satellite,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<PiercePointView>> {
    const scope = await scopeOf(context, { networkId, satellites: [id] }, args.filter);
    return piercePointPage(context, scope, args);
  }
}
