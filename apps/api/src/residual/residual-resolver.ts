import type { StationRecord } from "@ionoscope/archive";
import { Arg, Args, Ctx, FieldResolver, Float, ID, Query, Resolver, Root } from "type-graphql";
import type { Connection } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { requireModel } from "../model/find-model";
import { derivedValue } from "../pierce-point/derived-value";
import { PiercePoint, type PiercePointView } from "../pierce-point/pierce-point";
import { Satellite, satelliteOf } from "../satellite/satellite";
import { Station } from "../station/station";
import { COLUMN_DESCRIPTIONS } from "../track/column-descriptions";
import { SamplePageArgs } from "../track/sample-filter";
import { Residual, ResidualConnection, type ResidualView } from "./residual";
import { residualPage } from "./residual-page";

@Resolver(() => Residual)
export class ResidualResolver {
  @Query(() => ResidualConnection, {
    complexity: COST.lookUp,
    description:
      "A model's residuals, one object each. For many of them, use `Model.trackColumns`.",
  })
  async residuals(
    @Arg("model", () => ID, {
      description: "The id of a stored model, or of one fitted on demand.",
    })
    id: string,
    @Args(() => SamplePageArgs) args: SamplePageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Connection<ResidualView>> {
    return residualPage(context, await requireModel(context, id), args);
  }

  @FieldResolver(() => Float, { description: COLUMN_DESCRIPTIONS.residual })
  value(@Root() residual: ResidualView, @Ctx() context: RequestContext): Promise<number | null> {
    return derivedValue(context, residual, "residual", residual.model);
  }

  @FieldResolver(() => PiercePoint, { description: "The sample." })
  piercePoint(@Root() residual: ResidualView): PiercePointView {
    return residual;
  }

  @FieldResolver(() => Station, { description: "The sample's station." })
  station(
    @Root() residual: ResidualView,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<StationRecord> {
    return catalogue.station(residual.networkId, residual.track.source.stationCode);
  }

  @FieldResolver(() => Satellite, { description: "The sample's satellite." })
  satellite(@Root() residual: ResidualView): Satellite {
    return satelliteOf(residual.networkId, residual.track.satellite);
  }
}
