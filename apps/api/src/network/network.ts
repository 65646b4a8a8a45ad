import type { GnssSystem } from "@ionoscope/gnss";
import { Arg, Field, Float, ID, Int, ObjectType } from "type-graphql";
import { GnssSystemEnum } from "../satellite/satellite";

@ObjectType({ description: "How the stored tracks and models of a network are made." })
class NetworkSettings {
  @Field(() => Float, { description: "The height of the thin shell, in km." })
  shellHeightKm!: number;

  @Field(() => Float, { name: "mask", description: "The elevation mask, in degrees." })
  maskDeg!: number;

  @Field(() => Int, { description: "The length of the classical models' windows, in seconds." })
  windowSeconds!: number;

  @Field(() => [GnssSystemEnum], { nullable: true, description: "Null: all that have orbits." })
  systems!: GnssSystem[] | null;
}

@ObjectType({ description: "Stations that are modelled together." })
export class Network {
  @Field(() => ID, { description: "As given to `ionoscope ingest --network`." })
  id!: string;

  @Field(() => String, { description: "For display." })
  name!: string;

  @Field(() => Boolean, { description: "Some or all of its observations come from a simulator." })
  simulated!: boolean;

  @Field(() => NetworkSettings, { description: "How its tracks and models are made." })
  settings!: NetworkSettings;
}

/** The `network` argument of a top-level field. */
export const NetworkArg = (): ReturnType<typeof Arg> =>
  Arg("network", () => ID, { description: "The network's id." });
