import { type Geodetic, type LatLon, wrapLongitudeDeg } from "@ionoscope/gnss";
import type { Bounds } from "@ionoscope/ionosphere";
import { ArgsType, Field, Float, InputType, ObjectType } from "type-graphql";
import { checkRange } from "./api-error";

@ObjectType("Place", { description: "A place on WGS 84." })
export class PlaceType implements LatLon {
  @Field(() => Float, { name: "latitude", description: "Degrees north." })
  latitudeDeg!: number;

  @Field(() => Float, { name: "longitude", description: "Degrees east, from -180 to 180." })
  longitudeDeg!: number;
}

@ObjectType("Bounds", { description: "A box of latitude and longitude." })
export class BoundsType implements Bounds {
  @Field(() => Float, { name: "west", description: "Degrees east, from -180 to 180." })
  westDeg!: number;

  @Field(() => Float, { name: "south", description: "Degrees north." })
  southDeg!: number;

  @Field(() => Float, {
    name: "east",
    description: "Degrees east. Never below `west`: for a box across 180° it exceeds 180.",
  })
  eastDeg!: number;

  @Field(() => Float, { name: "north", description: "Degrees north." })
  northDeg!: number;
}

@InputType({
  description: "A box with its edges. Across 180°, give `east` below `west` or above 180.",
})
export class BoundsInput {
  @Field(() => Float, { description: "Degrees east." })
  west!: number;

  @Field(() => Float, { description: "Degrees north." })
  south!: number;

  @Field(() => Float, { description: "Degrees east." })
  east!: number;

  @Field(() => Float, { description: "Degrees north." })
  north!: number;
}

export function boundsFrom({ west, south, east, north }: BoundsInput): Bounds {
  checkRange("west", west, -540, 540);
  checkRange("east", east, -540, 540);
  const widthDeg = east >= west ? east - west : east - west - 360 * Math.floor((east - west) / 360);
  const westDeg = wrapLongitudeDeg(west);
  return {
    westDeg,
    southDeg: checkRange("south", south, -90, 90),
    eastDeg: westDeg + Math.min(widthDeg, 360),
    northDeg: checkRange("north", north, south, 90),
  };
}

@ArgsType()
export class PlaceArgs {
  @Field(() => Float, { description: "Degrees north." })
  latitude!: number;

  @Field(() => Float, { description: "Degrees east." })
  longitude!: number;
}

export function placeFrom({ latitude, longitude }: PlaceArgs): LatLon {
  return {
    latitudeDeg: checkRange("latitude", latitude, -90, 90),
    longitudeDeg: wrapLongitudeDeg(checkRange("longitude", longitude, -540, 540)),
  };
}

@InputType({ description: "A receiver's position on WGS 84." })
export class PositionInput {
  @Field(() => Float, { description: "Degrees north." })
  latitude!: number;

  @Field(() => Float, { description: "Degrees east." })
  longitude!: number;

  @Field(() => Float, { defaultValue: 0, description: "Metres above the ellipsoid." })
  height!: number;
}

export function positionFrom(position: PositionInput): Geodetic {
  return { ...placeFrom(position), heightM: checkRange("height", position.height, -1000, 20_000) };
}
