import type { GnssSystem, GpsSeconds } from "@ionoscope/gnss";
import { DEFAULT_BASIS_SETTINGS } from "@ionoscope/ionosphere";
import { Arg, Field, Float, InputType, Int } from "type-graphql";
import { GpsTime } from "../graphql/scalars";
import { GnssSystemEnum } from "../satellite/satellite";

const { harmonicDegree, latitudeOrder, hourAngleOrder } = DEFAULT_BASIS_SETTINGS;

@InputType({ description: "The satellites to use at one station." })
class StationSatellites {
  @Field(() => String, { description: "The station's code." })
  station!: string;

  @Field(() => [String], { description: "The satellites' ids." })
  satellites!: string[];
}

@InputType({ description: "What to fit on demand, and how." })
export class FitSettings {
  @Field(() => GpsTime, { description: "The start of the window." })
  from!: GpsSeconds;

  @Field(() => GpsTime, { description: "The end of the window, at most 24 hours later." })
  to!: GpsSeconds;

  @Field(() => [String], { nullable: true, description: "Codes. Default: all that have data." })
  stations?: string[] | null;

  @Field(() => [GnssSystemEnum], { nullable: true, description: "Default: all." })
  systems?: GnssSystem[] | null;

  @Field(() => [String], { nullable: true, description: "The satellites to use. Default: all." })
  satellites?: string[] | null;

  @Field(() => [StationSatellites], {
    nullable: true,
    description: "Replaces `satellites` at these stations.",
  })
  satellitesByStation?: StationSatellites[] | null;

  @Field(() => Int, {
    nullable: true,
    description: `Of \`harmonic\`, 0 to 8. Default: ${harmonicDegree}.`,
  })
  harmonicDegree?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: `The highest power of latitude in \`polynomial\`, 0 to 8. Default: ${latitudeOrder}.`,
  })
  latitudeOrder?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: `The highest power of the hour angle in \`polynomial\`, 0 to 8. Default: ${hourAngleOrder}.`,
  })
  hourAngleOrder?: number | null;

  @Field(() => Float, {
    nullable: true,
    description: "The classical models' shell, 100 to 2000 km. Default: the network's.",
  })
  shellHeightKm?: number | null;

  @Field(() => Float, {
    nullable: true,
    description:
      "The elevation mask in degrees. Default: the network's. With another, tracks are rebuilt from the original files, which takes longer.",
  })
  mask?: number | null;
}

export const FitSettingsArg = (): ReturnType<typeof Arg> =>
  Arg("settings", () => FitSettings, {
    description: "The window, the data and the models' settings.",
  });
