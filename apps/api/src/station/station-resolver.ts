import type { NetworkRecord, StationRecord } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import { Args, Ctx, FieldResolver, Query, Resolver, Root } from "type-graphql";
import { type Connection, connectionOf, pageRequestOf } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { closedWindowOf } from "../graphql/time-range";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { Bias, BiasDateArg, type BiasView, krigingBiases } from "../model/bias";
import { ModelConnection } from "../model/model";
import { ModelFilterArgs, modelFilterOf } from "../model/model-filter";
import { type ModelView, storedModelPage } from "../model/model-view";
import { Network, NetworkArg } from "../network/network";
import { PiercePointConnection, type PiercePointView } from "../pierce-point/pierce-point";
import { SamplePageArgs, scopeOf } from "../track/sample-filter";
import { piercePointPage, trackPage } from "../track/sample-pages";
import { TrackConnection, type TrackView } from "../track/track";
import { ChosenColumnsArgs, chosenColumns, TrackColumns } from "../track/track-columns";
import { Quality, qualityOf } from "./quality";
import { Station, StationCodeArg } from "./station";

@Resolver(() => Station)
export class StationResolver {
  @Query(() => [Station], { description: "A network's stations, by code." })
  async stations(
    @NetworkArg() id: string,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<StationRecord[]> {
    return catalogue.stations((await catalogue.network(id)).id);
  }

  @Query(() => Station, { nullable: true, description: "One station; null if there is none such." })
  async station(
    @NetworkArg() id: string,
    @StationCodeArg() code: string,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<StationRecord | undefined> {
    return catalogue.findStation((await catalogue.network(id)).id, code.toUpperCase());
  }

  @FieldResolver(() => Network, { description: "The network that it belongs to." })
  network(@Root() station: StationRecord, @Ctx() context: RequestContext): Promise<NetworkRecord> {
    return context.catalogue.network(station.networkId);
  }

  @FieldResolver(() => [Quality], {
    description: "By day and constellation. Without `from` and `to`: the network's latest day.",
  })
  async quality(
    @Root() { networkId, code }: StationRecord,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<Quality[]> {
    const window = closedWindowOf(range, (await catalogue.network(networkId)).lastDayGps);
    const days = window ? await catalogue.stationDays(networkId, window, [code]) : [];
    return days.flatMap(({ quality }) => quality.map(qualityOf));
  }

  @FieldResolver(() => [Bias], { description: "The receiver's biases in a day's kriging model." })
  async biases(
    @Root() { networkId, code }: StationRecord,
    @BiasDateArg() dayGps: GpsSeconds | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<BiasView[]> {
    return (await krigingBiases(context, networkId, dayGps)).filter(
      (bias) => bias.station === code,
    );
  }

  @FieldResolver(() => TrackConnection, { complexity: COST.lookUp, description: "Its tracks." })
  async tracks(
    @Root() { networkId, code }: StationRecord,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<TrackView>> {
    const scope = await scopeOf(context, { networkId, stations: [code] }, args.filter);
    return trackPage(context, scope, args);
  }

  @FieldResolver(() => PiercePointConnection, {
    complexity: COST.lookUp,
    description: "Its samples.",
  })
  async piercePoints(
    @Root() { networkId, code }: StationRecord,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<PiercePointView>> {
    const scope = await scopeOf(context, { networkId, stations: [code] }, args.filter);
    return piercePointPage(context, scope, args);
  }

  @FieldResolver(() => TrackColumns, {
    complexity: COST.columns,
    description:
      "Its samples as columns; `azimuth` and `elevation` make a sky plot. Without times: the network's latest day.",
  })
  async trackColumns(
    @Root() { networkId, code }: StationRecord,
    @Args(() => ChosenColumnsArgs) args: ChosenColumnsArgs,
    @Ctx() context: RequestContext,
  ): Promise<TrackColumns> {
    const scope = await scopeOf(context, { networkId, stations: [code] }, args.filter);
    return chosenColumns(context, scope, args);
  }

  @FieldResolver(() => ModelConnection, {
    complexity: COST.lookUp,
    description:
      "The models of this station alone. The filter's `stations` and `joint` do not apply.",
  })
  async models(
    @Root() station: StationRecord,
    @Args(() => ModelFilterArgs) args: ModelFilterArgs,
    @Ctx() { catalogue, limits }: RequestContext,
  ): Promise<Connection<ModelView>> {
    const request = pageRequestOf(args, limits);
    const filter = await modelFilterOf(catalogue, station.networkId, args);
    const page = await catalogue.stationModelPage(station, filter, request);
    return connectionOf(storedModelPage(page), request);
  }
}
