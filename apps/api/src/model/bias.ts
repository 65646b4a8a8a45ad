import type { StationRecord } from "@ionoscope/archive";
import type { GnssSystem, GpsSeconds } from "@ionoscope/gnss";
import type { BiasDatum, EstimatedBias } from "@ionoscope/ionosphere";
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  Float,
  Int,
  ObjectType,
  Resolver,
  Root,
} from "type-graphql";
import { defineEnum } from "../graphql/define-enum";
import type { RequestContext } from "../graphql/request-context";
import { GpsDate } from "../graphql/scalars";
import { dayWindow } from "../graphql/time-range";
import { GnssSystemEnum, Satellite, satelliteOf } from "../satellite/satellite";
import { Station } from "../station/station";
import { krigingSurface, modelsOf } from "../surface/source-view";
import type { ModelView } from "./model-view";

export type BiasView = EstimatedBias & { networkId: string };

@ObjectType({
  description:
    "A differential code bias: the delay of the first code minus that of the second. Kriging gives a receiver's or a satellite's; a classical model gives the sum of the two for each pair.",
})
export class Bias {
  @Field(() => GnssSystemEnum, { description: "The constellation." })
  system!: GnssSystem;

  @Field(() => String, { description: "The two codes: `C1W-C2W`." })
  codes!: string;

  @Field(() => Int, {
    nullable: true,
    description: "A receiver has a bias for each GLONASS channel.",
  })
  glonassChannel?: number;

  @Field(() => Float, { name: "ns", description: "The bias, in ns." })
  biasNs!: number;

  @Field(() => Float, { name: "sigma", description: "Its standard error, in ns." })
  sigmaNs!: number;
}

const DatumSourceEnum = defineEnum<BiasDatum["source"]>("BiasDatumSource", "What fixes a datum.", {
  product: "The satellites' biases are held to a published product.",
  zeroMean: "The satellites' biases sum to zero.",
});

@ObjectType("BiasDatum", { description: "What separates satellite from receiver biases." })
export class BiasDatumType implements BiasDatum {
  @Field(() => GnssSystemEnum, { description: "The constellation." })
  system!: GnssSystem;

  @Field(() => String, { description: "The two codes." })
  codes!: string;

  @Field(() => DatumSourceEnum, { description: "What fixes it." })
  source!: BiasDatum["source"];
}

export const BiasDateArg = (): ReturnType<typeof Arg> =>
  Arg("date", () => GpsDate, { nullable: true, description: "Default: the network's latest day." });

export function biasesOf(context: RequestContext, model: ModelView): Promise<BiasView[]> {
  return context.catalogue.once(["biases", model.id], async () => {
    const { biases } = await context.compute("describeModel", model.source);
    return biases.map((bias) => ({ ...bias, networkId: model.networkId }));
  });
}

export async function krigingBiases(
  context: RequestContext,
  networkId: string,
  date?: GpsSeconds | null,
): Promise<BiasView[]> {
  const dayGps = date ?? (await context.catalogue.network(networkId)).lastDayGps;
  if (dayGps === null) return [];
  const [model] = await modelsOf(context.catalogue, krigingSurface(networkId), dayWindow(dayGps));
  return model ? biasesOf(context, model) : [];
}

@Resolver(() => Bias)
export class BiasResolver {
  @FieldResolver(() => Station, { nullable: true, description: "Null for a satellite's own bias." })
  station(
    @Root() bias: BiasView,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord | undefined> {
    return context.catalogue.findStation(bias.networkId, bias.station);
  }

  @FieldResolver(() => Satellite, {
    nullable: true,
    description: "Null for a receiver's own bias.",
  })
  satellite(@Root() { networkId, satellite }: BiasView): Satellite | null {
    return satellite ? satelliteOf(networkId, satellite) : null;
  }
}
