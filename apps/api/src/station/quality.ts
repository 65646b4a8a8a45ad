import type { GnssSystem, GpsSeconds } from "@ionoscope/gnss";
import { DROP_REASONS, type DropReason, type TrackQuality } from "@ionoscope/ionosphere";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { defineEnum } from "../graphql/define-enum";
import { GpsDate } from "../graphql/scalars";
import { GnssSystemEnum } from "../satellite/satellite";

const DropReasonEnum = defineEnum<DropReason>("DropReason", "Why a sample is in no track.", {
  noOrbit: "No orbit product has the satellite at that time.",
  belowMask: "The satellite was below the elevation mask.",
  noGlonassChannel: "No file gives the satellite's frequency channel.",
  missingSignal: "Code or phase is missing on one of the two bands.",
  phaseOutlier: "The phase jumped and came back.",
  shortArc: "Its arc is too short to be levelled.",
});

@ObjectType({ description: "The samples that were left out for one reason." })
class DroppedSamples {
  @Field(() => DropReasonEnum, { description: "Why." })
  reason!: DropReason;

  @Field(() => Int, { description: "How many." })
  count!: number;
}

@ObjectType("StationQuality", {
  description: "What became of a station's observations of one constellation on one day.",
})
export class Quality {
  @Field(() => GpsDate, { name: "date", description: "The day." })
  dayGps!: GpsSeconds;

  @Field(() => GnssSystemEnum, { description: "The constellation." })
  system!: GnssSystem;

  @Field(() => Float, { description: "The share of the day's epochs that were observed, 0 to 1." })
  completeness!: number;

  @Field(() => Int, { description: "Satellite-epochs read: the kept and the dropped together." })
  observedSamples!: number;

  @Field(() => Int, { description: "Satellite-epochs that are in tracks." })
  keptSamples!: number;

  @Field(() => [DroppedSamples], { description: "The others, by reason." })
  dropped!: DroppedSamples[];

  @Field(() => Int, { description: "Arcs kept." })
  arcs!: number;

  @Field(() => Int, { description: "Arcs dropped as too short." })
  shortArcs!: number;

  @Field(() => Int, { description: "Cycle slips found." })
  slipsFound!: number;

  @Field(() => Int, {
    description: "Cycle slips repaired. At each of the others a new arc starts.",
  })
  slipsRepaired!: number;

  @Field(() => Float, {
    name: "levellingScatter",
    nullable: true,
    description: "RMS of code minus levelled phase, in TECU. Null without arcs.",
  })
  levellingScatterTecu!: number | null;

  @Field(() => [String], { description: "The code pairs in use, such as `C1W-C2W`." })
  codes!: string[];
}

export function qualityOf(quality: TrackQuality): Quality {
  const dropped = DROP_REASONS.map((reason) => ({ reason, count: quality.droppedSamples[reason] }));
  return { ...quality, dropped: dropped.filter(({ count }) => count > 0) };
}
