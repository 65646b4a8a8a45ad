import type { StationRecord } from "@ionoscope/archive";
import { type GnssSystem, type GpsSeconds, windowsOver } from "@ionoscope/gnss";
import { type LeftOutScore, MODEL_KINDS, type ModelKind } from "@ionoscope/ionosphere";
import { Args, ArgsType, Ctx, Field, Float, ObjectType, Query, Resolver } from "type-graphql";
import { ApiError } from "../graphql/api-error";
import { defineEnum } from "../graphql/define-enum";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { GpsTime } from "../graphql/scalars";
import { MODEL_KIND_DESCRIPTIONS, ModelKindEnum } from "../model/model";
import { NetworkArg } from "../network/network";
import { GnssSystemEnum } from "../satellite/satellite";
import { Station } from "../station/station";
import { fitDataOf } from "./fit-data";
import { DstecScore } from "./study";

const ScoredModelEnum = defineEnum<LeftOutScore["model"]>("ScoredModel", "What can be scored.", {
  ...MODEL_KIND_DESCRIPTIONS,
  gim: "The IONEX map, if the network has one.",
  klobuchar: "The broadcast model of GPS, if a navigation file has it.",
});

@ObjectType("LeftOutScore", {
  description: "How a model does at a station that took no part in it.",
})
class LeftOutScoreType extends DstecScore {
  @Field(() => Station, { description: "The station that was left out." })
  station!: StationRecord;

  @Field(() => ScoredModelEnum, { description: "Fitted to the other stations together." })
  model!: LeftOutScore["model"];

  @Field(() => Float, {
    nullable: true,
    description: "The share of errors within two predicted sigmas; about 0.95 if those are honest.",
  })
  withinTwoSigma!: number | null;
}

@ArgsType()
class LeftOutArgs {
  @Field(() => GpsTime, { description: "The start of the time to score." })
  from!: GpsSeconds;

  @Field(() => GpsTime, { description: "Its end, at most 24 hours later." })
  to!: GpsSeconds;

  @Field(() => [String], {
    nullable: true,
    description: "Those that take part. Default: all with data.",
  })
  stations?: string[] | null;

  @Field(() => [GnssSystemEnum], { nullable: true, description: "Default: all." })
  systems?: GnssSystem[] | null;

  @Field(() => [ModelKindEnum], { nullable: true, description: "Default: all five." })
  kinds?: ModelKind[] | null;
}

@Resolver()
export class LeftOutResolver {
  @Query(() => [LeftOutScoreType], {
    complexity: COST.validation,
    description:
      "Leaves each station out in turn, as `ionoscope validate` does. Slow the first time, and then cached.",
  })
  async leftOutScores(
    @NetworkArg() networkId: string,
    @Args(() => LeftOutArgs) args: LeftOutArgs,
    @Ctx() context: RequestContext,
  ): Promise<LeftOutScoreType[]> {
    const { catalogue } = context;
    const { data, stations } = await fitDataOf(context, networkId, args, ["navigation"]);
    if (stations.length < 2) {
      throw new ApiError("NO_DATA", "Leaving a station out needs at least two stations.");
    }
    const kinds = MODEL_KINDS.filter((kind) => args.kinds?.includes(kind) ?? true);
    const windows = windowsOver(
      data.window,
      (await catalogue.network(networkId)).settings.windowSeconds,
    );
    const scores: LeftOutScoreType[] = [];
    // One at a time, so that several clients' validations take turns.
    for (const code of stations) {
      const station = await catalogue.station(networkId, code);
      const own = await context.compute(
        "scoreStation",
        { data, code, kinds, windows },
        "background",
      );
      scores.push(...own.map((score) => ({ ...score, station })));
    }
    return scores;
  }
}
