import type { GpsSeconds } from "@ionoscope/gnss";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { defineConnection } from "../graphql/connection";
import { GpsTime } from "../graphql/scalars";
import type { TrackRow } from "../tasks/read-samples";
import type { TrackOrigin } from "./track-sources";

export const SAMPLE_ORDER = "by day, station, satellite and time";

export type TrackView = TrackRow & Omit<TrackOrigin, "stations">;

@ObjectType({
  description:
    "An arc, as far as it lies in one day: a station's unbroken run of samples of one satellite, with one choice of signals.",
})
export class Track {
  @Field(() => String, { description: "The two codes that it is levelled to: `C1W-C2W`." })
  codes!: string;

  @Field(() => GpsTime, { name: "firstTime", description: "The time of its first sample." })
  timeGps!: GpsSeconds;

  @Field(() => GpsTime, { name: "lastTime", description: "The time of its last sample." })
  lastGps!: GpsSeconds;

  @Field(() => Int, { description: "All of its samples, whatever the filter." })
  sampleCount!: number;

  @Field(() => Float, {
    name: "levellingScatter",
    description: "Weighted RMS of code minus levelled phase, in TECU.",
  })
  levellingScatterTecu!: number;
}

export const TrackConnection = defineConnection("Track", Track, SAMPLE_ORDER);
