import type { StationRecord } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { GpsTime } from "../graphql/scalars";
import { Advice } from "../model/advice";
import { Model, ModelKindEnum } from "../model/model";
import type { ModelView } from "../model/model-view";
import { Satellite } from "../satellite/satellite";
import { Station } from "../station/station";

@ObjectType({ description: "A station's part in a study." })
class StudyStation {
  @Field(() => Station, { description: "The station." })
  station!: StationRecord;

  @Field(() => [Satellite], { description: "The satellites that were used." })
  satellites!: Satellite[];

  @Field(() => [Satellite], { description: "All that it saw in the window, used or not." })
  availableSatellites!: Satellite[];
}

@ObjectType({
  description: "A fit that the data cannot determine. It gets a reason and no numbers.",
})
class RefusedFit {
  @Field(() => ModelKindEnum, { description: "The kind that was asked for." })
  kind!: ModelKind;

  @Field(() => Station, { nullable: true, description: "Null for a joint fit." })
  station?: StationRecord;

  @Field(() => String, { name: "reason", description: "Why, in plain English." })
  refusal!: string;

  @Field(() => [Advice], {
    description: "Left-out satellites that would make it possible; best first.",
  })
  advice!: Advice[];
}

@ObjectType()
export abstract class DstecScore {
  @Field(() => Float, {
    name: "dstecRms",
    description:
      "RMS of the observed minus the modelled change of slant TEC along each arc, in TECU. Biases cancel in it.",
  })
  dstecRmsTecu!: number;

  @Field(() => Float, {
    name: "observedRms",
    description: "The same with no model at all, in TECU.",
  })
  observedRmsTecu!: number;

  @Field(() => Int, { description: "The samples that were scored." })
  count!: number;
}

@ObjectType({ description: "External accuracy: how one station's model does at another station." })
class CrossScore extends DstecScore {
  @Field(() => Station, { description: "The station whose model is tried." })
  from!: StationRecord;

  @Field(() => Station, { description: "The station where it is tried." })
  to!: StationRecord;

  @Field(() => ModelKindEnum, { description: "The model." })
  kind!: ModelKind;

  @Field(() => Float, {
    name: "surfaceRms",
    nullable: true,
    description:
      "RMS of the model minus `to`'s own, at `to`'s pierce points, in TECU. Null if `to`'s fit was refused.",
  })
  surfaceRmsTecu!: number | null;
}

@ObjectType({ description: "Models compared over one window." })
export class Study {
  @Field(() => GpsTime, { description: "The start of the window." })
  start!: GpsSeconds;

  @Field(() => GpsTime, { description: "The end of the window." })
  end!: GpsSeconds;

  @Field(() => Boolean, { description: "It rests on simulated observations." })
  simulated!: boolean;

  @Field(() => [StudyStation], { description: "The stations that took part." })
  stations!: StudyStation[];

  @Field(() => [Model], { description: "The models. Their `m0` is the internal accuracy." })
  fits!: ModelView[];

  @Field(() => [RefusedFit], { description: "The fits that the data cannot determine." })
  refused!: RefusedFit[];

  @Field(() => [CrossScore], { description: "Every station's models at every other station." })
  cross!: CrossScore[];
}
