import type { StationRecord } from "@ionoscope/archive";
import { Arg, Args, Ctx, FieldResolver, Float, Query, Resolver, Root } from "type-graphql";
import type { Connection } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { instant } from "../graphql/time-range";
import { NetworkArg } from "../network/network";
import { Residual, type ResidualView } from "../residual/residual";
import { Satellite, satelliteOf } from "../satellite/satellite";
import { Station } from "../station/station";
import { chooseSource, ModelChoice } from "../surface/model-choice";
import { krigingSurface, modelsOf } from "../surface/source-view";
import { COLUMN_DESCRIPTIONS } from "../track/column-descriptions";
import { SamplePageArgs, scopeOf } from "../track/sample-filter";
import { piercePointPage } from "../track/sample-pages";
import { Track, type TrackView } from "../track/track";
import { derivedValue } from "./derived-value";
import { PiercePoint, PiercePointConnection, type PiercePointView } from "./pierce-point";

const BY_KRIGING = "From the kriging model; null until there is one.";

@Resolver(() => PiercePoint)
export class PiercePointResolver {
  @Query(() => PiercePointConnection, {
    complexity: COST.lookUp,
    description: "A network's samples, one object each. For many of them, use `trackColumns`.",
  })
  async piercePoints(
    @NetworkArg() networkId: string,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<PiercePointView>> {
    return piercePointPage(context, await scopeOf(context, { networkId }, args.filter), args);
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: `${COLUMN_DESCRIPTIONS.calibratedStec} ${BY_KRIGING}`,
  })
  calibratedStec(
    @Root() point: PiercePointView,
    @Ctx() context: RequestContext,
  ): Promise<number | null> {
    return derivedValue(context, point, "calibratedStec", krigingSurface(point.networkId));
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: `${COLUMN_DESCRIPTIONS.vtec} ${BY_KRIGING}`,
  })
  vtec(@Root() point: PiercePointView, @Ctx() context: RequestContext): Promise<number | null> {
    return derivedValue(context, point, "vtec", krigingSurface(point.networkId));
  }

  @FieldResolver(() => Float, { nullable: true, description: COLUMN_DESCRIPTIONS.roti })
  roti(@Root() point: PiercePointView, @Ctx() context: RequestContext): Promise<number | null> {
    return derivedValue(context, point, "roti", krigingSurface(point.networkId));
  }

  @FieldResolver(() => Residual, {
    nullable: true,
    description: "What a model leaves of it. Null if the model was not fitted to this sample.",
  })
  async residual(
    @Root() point: PiercePointView,
    @Arg("model", () => ModelChoice, { nullable: true, description: "Default: kriging." })
    choice: ModelChoice | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<ResidualView | null> {
    const source = await chooseSource(context, point.networkId, choice);
    const [model] = await modelsOf(context.catalogue, source, instant(point.timeGps));
    const value = model ? await derivedValue(context, point, "residual", model) : null;
    return value === null ? null : { ...point, model };
  }

  @FieldResolver(() => Station, { description: "The station that observed it." })
  station(
    @Root() point: PiercePointView,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<StationRecord> {
    return catalogue.station(point.networkId, point.track.source.stationCode);
  }

  @FieldResolver(() => Satellite, { description: "The satellite that sent the signal." })
  satellite(@Root() point: PiercePointView): Satellite {
    return satelliteOf(point.networkId, point.track.satellite);
  }

  @FieldResolver(() => Track, { description: "The arc that it is part of." })
  track(@Root() { track, networkId, shape }: PiercePointView): TrackView {
    return { ...track, networkId, shape };
  }
}
