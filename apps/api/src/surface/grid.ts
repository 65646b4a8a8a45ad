import type { GpsSeconds } from "@ionoscope/gnss";
import type { Bounds } from "@ionoscope/ionosphere";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { defineEnum } from "../graphql/define-enum";
import { BoundsType } from "../graphql/geometry";
import { PackedArrayType } from "../graphql/packed-array";
import { FloatList, GpsTime } from "../graphql/scalars";
import type { GridValues } from "../tasks/evaluate-grids";
import type { GridQuantity } from "../tasks/evaluate-quantity";
import type { PackedArray } from "../tasks/pack-array";

export const QuantityEnum = defineEnum<GridQuantity>("GridQuantity", "What a grid shows.", {
  vtec: "Vertical TEC, in TECU. Negative values are not clipped.",
  sigma: "The standard error of VTEC, in TECU.",
  gradient: "The horizontal slope of VTEC, in mm/km of L1 delay.",
  roti: "The observed ROTI, averaged over the pierce points nearby, in TECU/min.",
  gimDifference: "VTEC minus the IONEX map's, in TECU.",
  modelDifference: "VTEC minus that of the models named by `minus`, in TECU.",
});

export const UNITS: Record<GridQuantity, string> = {
  vtec: "TECU",
  sigma: "TECU",
  gradient: "mm/km",
  roti: "TECU/min",
  gimDifference: "TECU",
  modelDifference: "TECU",
};

@ObjectType()
export abstract class GridFields implements GridValues {
  @Field(() => QuantityEnum, { description: "What the values are." })
  quantity!: GridQuantity;

  @Field(() => String, { description: "The values' unit: `TECU`, `mm/km` or `TECU/min`." })
  unit!: string;

  @Field(() => Boolean, { description: "It rests on simulated observations." })
  simulated!: boolean;

  @Field(() => BoundsType, { description: "The outermost nodes lie on these edges." })
  bounds!: Bounds;

  @Field(() => Int, { description: "Nodes from west to east." })
  columns!: number;

  @Field(() => Int, { description: "Nodes from south to north." })
  rows!: number;

  @Field(() => FloatList, { description: "Of the rows, in degrees north." })
  latitudes!: Float64Array;

  @Field(() => FloatList, {
    description: "Of the columns, in degrees east; across 180° they exceed 180.",
  })
  longitudes!: Float64Array;

  @Field(() => FloatList, { description: "Row by row from the south, each row from the west." })
  values!: Float32Array;

  @Field(() => PackedArrayType, { description: "`values`, compactly." })
  packedValues!: PackedArray;

  @Field(() => FloatList, {
    description:
      "Parallel to `values`: 1 near a pierce point, falling to 0 far from any in space and time. Fade the surface by it.",
  })
  support!: Float32Array;

  @Field(() => PackedArrayType, { description: "`support`, compactly." })
  packedSupport!: PackedArray;

  @Field(() => Float, {
    nullable: true,
    description: "The lowest value with a support of 0.5 or more.",
  })
  min!: number | null;

  @Field(() => Float, {
    nullable: true,
    description: "The highest value with a support of 0.5 or more.",
  })
  max!: number | null;
}

@ObjectType({ description: "A quantity on a regular grid of latitude and longitude, at one time." })
export class Grid extends GridFields {
  @Field(() => GpsTime, { description: "The grid's time." })
  time!: GpsSeconds;
}

@ObjectType({
  description:
    "Grids at regular times. The arrays hold frame after frame, each laid out as in `Grid`.",
})
export class GridSeries extends GridFields {
  @Field(() => [GpsTime], {
    description: "The frames' times. A frame without a model holds only nulls.",
  })
  times!: GpsSeconds[];
}
