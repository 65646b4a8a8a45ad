import type { NetworkRecord, StationRecord } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import type { BiasDatum } from "@ionoscope/ionosphere";
import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from "type-graphql";
import type { Connection } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { GpsTime } from "../graphql/scalars";
import { Network, NetworkArg } from "../network/network";
import {
  ResidualConnection,
  ResidualGroupingEnum,
  ResidualStatistics,
  type ResidualView,
} from "../residual/residual";
import { residualPage, residualScope } from "../residual/residual-page";
import { Satellite, satelliteOf } from "../satellite/satellite";
import { Station } from "../station/station";
import type { ResidualGrouping } from "../tasks/summarise-residuals";
import { laneOf } from "../track/column-inputs";
import { SampleFilter, SamplePageArgs, scopeOf } from "../track/sample-filter";
import { ColumnsArgs, TrackColumns, trackColumnsOf } from "../track/track-columns";
import { trackSourcesOf } from "../track/track-sources";
import { Advice, adviceOf } from "./advice";
import { Bias, BiasDatumType, type BiasView, biasesOf } from "./bias";
import { findModel } from "./find-model";
import { Coefficient, Model, ModelConnection } from "./model";
import { ModelFilterArgs } from "./model-filter";
import { modelPage } from "./model-page";
import type { ModelView } from "./model-view";

@Resolver(() => Model)
export class ModelResolver {
  @Query(() => ModelConnection, {
    complexity: COST.lookUp,
    description: "A network's stored models.",
  })
  models(
    @NetworkArg() networkId: string,
    @Args(() => ModelFilterArgs) args: ModelFilterArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<ModelView>> {
    return modelPage(context, networkId, args);
  }

  @Query(() => Model, { nullable: true, description: "One model; null if there is none such." })
  model(
    @Arg("id", () => ID, { description: "Of a stored model, or of one fitted on demand." })
    id: string,
    @Ctx() context: RequestContext,
  ): Promise<ModelView | undefined> {
    return findModel(context, id);
  }

  @FieldResolver(() => GpsTime, { description: "The start of its window." })
  start(@Root() model: ModelView): GpsSeconds {
    return model.window.startGps;
  }

  @FieldResolver(() => GpsTime, { description: "The end of its window, which is not included." })
  end(@Root() model: ModelView): GpsSeconds {
    return model.window.endGps;
  }

  @FieldResolver(() => Network, { description: "The network that it belongs to." })
  network(@Root() model: ModelView, @Ctx() { catalogue }: RequestContext): Promise<NetworkRecord> {
    return catalogue.network(model.networkId);
  }

  @FieldResolver(() => Station, {
    nullable: true,
    description: "Null for a joint fit, such as kriging.",
  })
  station(
    @Root() model: ModelView,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord | undefined> {
    return context.catalogue.findStation(model.networkId, model.stationCode);
  }

  @FieldResolver(() => [Station], { description: "The stations that it was fitted to." })
  async stations(
    @Root() model: ModelView,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord[]> {
    const stations = await context.catalogue.stations(model.networkId);
    return stations.filter(({ code }) => model.stations.includes(code));
  }

  @FieldResolver(() => [Satellite], { description: "The satellites that it was fitted to." })
  satellites(@Root() model: ModelView): Satellite[] {
    return model.satellites.map((id) => satelliteOf(model.networkId, id));
  }

  @FieldResolver(() => [Advice], {
    description: "For a weak fit that leaves satellites out; best first.",
  })
  advice(@Root() model: ModelView): Advice[] {
    return adviceOf(model.networkId, model.advice);
  }

  @FieldResolver(() => [Coefficient], {
    complexity: COST.lookUp,
    description: "Empty for kriging.",
  })
  async coefficients(
    @Root() model: ModelView,
    @Ctx() context: RequestContext,
  ): Promise<Coefficient[]> {
    return (await context.compute("describeModel", model.source)).coefficients;
  }

  @FieldResolver(() => [Bias], {
    complexity: COST.lookUp,
    description: "The biases that it estimated.",
  })
  biases(@Root() model: ModelView, @Ctx() context: RequestContext): Promise<BiasView[]> {
    return biasesOf(context, model);
  }

  @FieldResolver(() => [BiasDatumType], {
    complexity: COST.lookUp,
    description: "Empty for a classical model, which does not separate receivers from satellites.",
  })
  async biasDatum(@Root() model: ModelView, @Ctx() context: RequestContext): Promise<BiasDatum[]> {
    return (await context.compute("describeModel", model.source)).biasDatum;
  }

  @FieldResolver(() => ResidualConnection, {
    complexity: COST.lookUp,
    description: "Its residuals.",
  })
  residuals(
    @Root() model: ModelView,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<ResidualView>> {
    return residualPage(context, model, args);
  }

  @FieldResolver(() => [ResidualStatistics], {
    complexity: COST.grid,
    description: "Its residuals in summary: one row, or one for each group.",
  })
  async residualStatistics(
    @Root() model: ModelView,
    @Arg("filter", () => SampleFilter, { nullable: true, description: "Default: every residual." })
    filter: SampleFilter | null | undefined,
    @Arg("groupBy", () => ResidualGroupingEnum, {
      nullable: true,
      description: "Default: no groups.",
    })
    groupBy: ResidualGrouping | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<ResidualStatistics[]> {
    const scope = await residualScope(context, model, filter);
    const query = {
      sources: await trackSourcesOf(context, scope, model.window),
      selection: scope.selection,
      ofModel: model.source,
      groupBy: groupBy ?? undefined,
    };
    return context.compute("summariseResiduals", query, laneOf(["residual"], model));
  }

  @FieldResolver(() => TrackColumns, {
    complexity: COST.columns,
    description:
      "The model along the tracks of its window, beside the observations and the IONEX map. The filter may name stations and satellites that it was not fitted to; `vtec` and `residual` are null where it knows no bias.",
  })
  async trackColumns(
    @Root() model: ModelView,
    @Args(() => ColumnsArgs) args: ColumnsArgs,
    @Ctx() context: RequestContext,
  ): Promise<TrackColumns> {
    const { networkId, shape, window } = model;
    const stations = args.filter?.stations ? undefined : model.stations;
    const satellitesByStation = args.filter?.satellites ? undefined : model.satellitesByStation;
    const parent = { networkId, shape, window, stations, satellitesByStation };
    return trackColumnsOf(context, await scopeOf(context, parent, args.filter), model, args);
  }
}
