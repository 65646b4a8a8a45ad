import { Arg, Field, Float, ObjectType } from "type-graphql";

@ObjectType({ description: "A GNSS receiver at a fixed place." })
export class Station {
  @Field(() => String, { description: "Upper case, and unique in its network: `DELF`." })
  code!: string;

  @Field(() => String, { description: "For display." })
  name!: string;

  @Field(() => Float, { name: "latitude", description: "Degrees north, on WGS 84." })
  latitudeDeg!: number;

  @Field(() => Float, { name: "longitude", description: "Degrees east, on WGS 84." })
  longitudeDeg!: number;

  @Field(() => Float, { name: "height", description: "Metres above the ellipsoid." })
  heightM!: number;

  @Field(() => Boolean, { description: "Its observations come from a simulator." })
  simulated!: boolean;
}

export const StationCodeArg = (): ReturnType<typeof Arg> =>
  Arg("code", () => String, { description: "The station's code, in any case." });
