import type { SatelliteAdvice } from "@ionoscope/ionosphere";
import { Field, Float, ObjectType } from "type-graphql";
import { Satellite, satelliteOf } from "../satellite/satellite";

@ObjectType("SatelliteAdvice", { description: "What one more satellite would do to a weak fit." })
export class Advice {
  @Field(() => Satellite, { description: "It was in view and left out." })
  satellite!: Satellite;

  @Field(() => Float, { description: "The dilution with it." })
  dilution!: number;
}

export function adviceOf(networkId: string, advice: readonly SatelliteAdvice[]): Advice[] {
  return advice.map(({ satellite, dilution }) => ({
    satellite: satelliteOf(networkId, satellite),
    dilution,
  }));
}
