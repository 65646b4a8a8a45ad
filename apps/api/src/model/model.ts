import type { ModelKind, ModelWarning } from "@ionoscope/ionosphere";
import { Field, Float, ID, Int, ObjectType } from "type-graphql";
import { defineConnection } from "../graphql/connection";
import { defineEnum } from "../graphql/define-enum";
import { VtecSource } from "../surface/vtec-source";

export const MODEL_KIND_DESCRIPTIONS: Record<ModelKind, string> = {
  plane: "Linear in latitude and sun-fixed longitude.",
  quadratic: "Quadratic in latitude and sun-fixed longitude.",
  harmonic: "Spherical harmonics in geomagnetic latitude and sun-fixed longitude.",
  polynomial: "Powers of latitude times powers of the solar hour angle.",
  kriging:
    "The network model: all stations and constellations together, continuous through the day.",
};

export const ModelKindEnum = defineEnum(
  "ModelKind",
  "A way to model VTEC.",
  MODEL_KIND_DESCRIPTIONS,
);

@ObjectType("ModelWarning", { description: "A reason to be careful with a model." })
class ModelWarningType implements ModelWarning {
  @Field(() => String, { description: "Stable, for programs: `WEAK_GEOMETRY`, `NEGATIVE_VTEC`." })
  code!: string;

  @Field(() => String, { description: "In plain English." })
  message!: string;
}

@ObjectType({ description: "A model minus the IONEX map, at the model's pierce points." })
class GimDifference {
  @Field(() => Float, { name: "mean", description: "In TECU." })
  meanTecu!: number;

  @Field(() => Float, { name: "rms", description: "In TECU. Up to 1.5 counts as agreement." })
  rmsTecu!: number;

  @Field(() => Int, { description: "The pierce points that the map covers." })
  count!: number;
}

@ObjectType({ description: "One term of a classical model." })
export class Coefficient {
  @Field(() => String, { description: "The term's name." })
  term!: string;

  @Field(() => Float, { description: "In TECU per unit of the term." })
  value!: number;

  @Field(() => Float, { description: "Its formal standard error, in the same unit." })
  sigma!: number;
}

@ObjectType({ implements: VtecSource, description: "VTEC over one window, fitted to slant TEC." })
export class Model {
  @Field(() => ID, {
    description:
      "A stored model keeps its id when it is refitted. The id of a fit on demand holds its settings, so it never expires.",
  })
  id!: string;

  @Field(() => ModelKindEnum, { description: "Its kind." })
  kind!: ModelKind;

  @Field(() => Boolean, { description: "False for a fit on demand." })
  stored!: boolean;

  @Field(() => Boolean, { description: "It was fitted to simulated observations." })
  simulated!: boolean;

  @Field(() => Int, { description: "The samples that it was fitted to." })
  observations!: number;

  @Field(() => Float, {
    name: "m0",
    description:
      "Internal accuracy: the standard deviation of the slant residuals, in TECU. A small one does not prove the surface right; see `dilution`.",
  })
  m0Tecu!: number;

  @Field(() => Float, { name: "meanVtec", description: "Over its own pierce points, in TECU." })
  meanVtecTecu!: number;

  @Field(() => Float, {
    nullable: true,
    description:
      "How much the satellites' geometry magnifies errors: 3 to 9 under a full sky, and weak above 12. Null for kriging.",
  })
  dilution!: number | null;

  @Field(() => [ModelWarningType], { description: "Empty when all is well." })
  warnings!: ModelWarning[];

  @Field(() => GimDifference, { nullable: true, description: "Null without an IONEX map." })
  gim!: GimDifference | null;
}

export const ModelConnection = defineConnection("Model", Model, "by start, station and kind");
