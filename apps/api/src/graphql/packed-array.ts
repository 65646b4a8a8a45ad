import { Field, Float, ObjectType } from "type-graphql";
import type { PackedArray } from "../tasks/pack-array";

@ObjectType("PackedArray", {
  description:
    "A column in a third of the bytes of a list: value = offset + scale · code, and the code 65535 means missing.",
})
export class PackedArrayType implements PackedArray {
  @Field(() => String, { description: "The codes: unsigned 16-bit integers, little-endian." })
  base64!: string;

  @Field(() => Float, { description: "The value of code 0." })
  offset!: number;

  @Field(() => Float, { description: "The step between codes. Values are right to half of it." })
  scale!: number;
}
