import type { NetworkRecord, StationRecord } from "@ionoscope/archive";
import { Args, Ctx, FieldResolver, Resolver, Root } from "type-graphql";
import type { Connection } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { ModelConnection } from "../model/model";
import { ModelFilterArgs } from "../model/model-filter";
import { modelPage } from "../model/model-page";
import type { ModelView } from "../model/model-view";
import { Satellite } from "../satellite/satellite";
import { satellitesSeen } from "../satellite/satellites-seen";
import { Station } from "../station/station";
import { PublishedStudy, publishedStudyOf } from "../study/published-study";
import { type SurfaceView, surfaceOf } from "../surface/source-view";
import { Surface, SurfaceArgs } from "../surface/surface";
import { Network } from "./network";

/** From a network to the other nouns. */
@Resolver(() => Network)
export class NetworkLinks {
  @FieldResolver(() => [Station], { description: "Its stations, by code." })
  stations(
    @Root() { id }: NetworkRecord,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<StationRecord[]> {
    return catalogue.stations(id);
  }

  @FieldResolver(() => [Satellite], {
    complexity: COST.lookUp,
    description: "Those that it has samples of.",
  })
  satellites(
    @Root() { id }: NetworkRecord,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Ctx() context: RequestContext,
  ): Promise<Satellite[]> {
    return satellitesSeen(context, id, range);
  }

  @FieldResolver(() => ModelConnection, {
    complexity: COST.lookUp,
    description: "Its stored models.",
  })
  models(
    @Root() { id }: NetworkRecord,
    @Args(() => ModelFilterArgs) args: ModelFilterArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<ModelView>> {
    return modelPage(context, id, args);
  }

  @FieldResolver(() => Surface, { description: "Where to ask for VTEC, delays and maps." })
  surface(
    @Root() { id }: NetworkRecord,
    @Args(() => SurfaceArgs) { kind, station }: SurfaceArgs,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<SurfaceView> {
    return surfaceOf(catalogue, id, kind, station);
  }

  @FieldResolver(() => PublishedStudy, { nullable: true, description: "Only the demo has one." })
  publishedStudy(@Root() network: NetworkRecord): PublishedStudy | null {
    return publishedStudyOf(network);
  }
}
