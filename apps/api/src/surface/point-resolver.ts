import type { GpsSeconds } from "@ionoscope/gnss";
import { Arg, Args, Ctx, FieldResolver, Int, Resolver, Root } from "type-graphql";
import { PlaceArgs, PositionInput, placeFrom, positionFrom } from "../graphql/geometry";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { GpsTime } from "../graphql/scalars";
import { instant } from "../graphql/time-range";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { satelliteIdsFrom, satelliteOf } from "../satellite/satellite";
import { placeValues } from "./place-values";
import { l1DelayM, PointSeries, PointValue, SlantDelay } from "./point-value";
import {
  fieldSourcesOf,
  modelsOf,
  requireModels,
  type SourceView,
  windowOfSource,
} from "./source-view";
import { timeSteps } from "./time-steps";
import { VtecSource } from "./vtec-source";

@Resolver(() => VtecSource)
export class PointResolver {
  @FieldResolver(() => PointValue, {
    nullable: true,
    complexity: COST.point,
    description: "VTEC with its sigma above one place. Null if no model covers the time.",
  })
  async point(
    @Root() source: SourceView,
    @Args(() => PlaceArgs) args: PlaceArgs,
    @Arg("time", () => GpsTime, { description: "When." }) time: GpsSeconds,
    @Ctx() context: RequestContext,
  ): Promise<PointValue | null> {
    const values = placeValues(context, source, placeFrom(args), [time]);
    const [model] = await modelsOf(context.catalogue, source, instant(time));
    const isKnown = model && Number.isFinite((await values("vtec"))[0]);
    return isKnown ? new PointValue(values, time, model) : null;
  }

  @FieldResolver(() => PointSeries, {
    complexity: COST.grid,
    description:
      "VTEC above one place through time. Without `from` and `to`: a model's window, or the latest day.",
  })
  async series(
    @Root() source: SourceView,
    @Args(() => PlaceArgs) args: PlaceArgs,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Arg("stepSeconds", () => Int, { defaultValue: 300, description: "The time between rows." })
    stepSeconds: number,
    @Ctx() context: RequestContext,
  ): Promise<PointSeries> {
    const times = timeSteps(await windowOfSource(context.catalogue, source, range), stepSeconds);
    return new PointSeries(placeValues(context, source, placeFrom(args), times), times);
  }

  @FieldResolver(() => [SlantDelay], {
    complexity: COST.point,
    description:
      "Slant TEC and L1 delay from a receiver anywhere to each satellite: a rover's correction.",
  })
  async slant(
    @Root() source: SourceView,
    @Arg("receiver", () => PositionInput, { description: "Where." }) position: PositionInput,
    @Arg("time", () => GpsTime, { description: "When." }) timeGps: GpsSeconds,
    @Arg("satellites", () => [String], {
      nullable: true,
      description: "These, if they are above the horizon. Default: all above the network's mask.",
    })
    ids: string[] | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<SlantDelay[]> {
    const { catalogue } = context;
    const { id, settings } = await catalogue.network(source.networkId);
    const [model] = await requireModels(catalogue, source, instant(timeGps));
    const rays = await context.compute("evaluateSlant", {
      model: model.source,
      models: await fieldSourcesOf(catalogue, source, instant(timeGps)),
      orbits: await catalogue.products(id, instant(timeGps), ["sp3", "navigation"]),
      receiver: positionFrom(position),
      timeGps,
      satellites: satelliteIdsFrom(ids),
      maskDeg: ids ? 0 : settings.maskDeg,
    });
    return rays.map((ray) => ({
      ...ray,
      satellite: satelliteOf(id, ray.satellite),
      l1Delay: l1DelayM(ray.stecTecu),
      l1DelaySigma: l1DelayM(ray.sigmaTecu),
    }));
  }
}
