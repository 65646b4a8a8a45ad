import type { GnssSystem, GpsSeconds, SatelliteId, TimeWindow } from "@ionoscope/gnss";
import { ArgsType, Field, Float, InputType } from "type-graphql";
import { checkRange } from "../graphql/api-error";
import { PageArgs } from "../graphql/connection";
import { BoundsInput, boundsFrom } from "../graphql/geometry";
import type { RequestContext } from "../graphql/request-context";
import { GpsTime } from "../graphql/scalars";
import { clip, openWindowOf } from "../graphql/time-range";
import { GnssSystemEnum, satelliteIdsFrom } from "../satellite/satellite";
import type { ModelSource } from "../tasks/model-fields";
import type { RowSelection } from "../tasks/select-rows";
import type { TrackOrigin } from "./track-sources";

@InputType({ description: "Which samples are wanted. A sample must meet every condition given." })
export class SampleFilter {
  @Field(() => GpsTime, { nullable: true, description: "At or after this time." })
  from?: GpsSeconds | null;

  @Field(() => GpsTime, { nullable: true, description: "Before this time." })
  to?: GpsSeconds | null;

  @Field(() => [String], { nullable: true, description: "From one of these stations, by code." })
  stations?: string[] | null;

  @Field(() => [String], { nullable: true, description: "Of one of these satellites: `G07`." })
  satellites?: string[] | null;

  @Field(() => [GnssSystemEnum], { nullable: true, description: "Of one of these constellations." })
  systems?: GnssSystem[] | null;

  @Field(() => Float, { nullable: true, description: "At least this high, in degrees." })
  minElevation?: number | null;

  @Field(() => Float, { nullable: true, description: "At most this high, in degrees." })
  maxElevation?: number | null;

  @Field(() => BoundsInput, { nullable: true, description: "With the pierce point in this box." })
  bounds?: BoundsInput | null;
}

@ArgsType()
export class SamplePageArgs extends PageArgs {
  @Field(() => SampleFilter, { nullable: true, description: "Default: every sample." })
  filter?: SampleFilter | null;
}

/** A set of samples, resolved as far as it can be without reading any. */
export interface SampleScope extends TrackOrigin {
  selection: RowSelection;
  ofModel?: ModelSource;
}

/** What the parent of a field already narrows its samples to. */
export interface ParentScope extends TrackOrigin {
  satellites?: readonly SatelliteId[];
  satellitesByStation?: RowSelection["satellitesByStation"];
  window?: TimeWindow;
  ofModel?: ModelSource;
}

function common(a?: readonly string[], b?: readonly string[]): readonly string[] | undefined {
  return a && b ? a.filter((item) => b.includes(item)) : (a ?? b);
}

export async function scopeOf(
  { catalogue }: RequestContext,
  { satellites, satellitesByStation, window, ...parent }: ParentScope,
  filter?: SampleFilter | null,
): Promise<SampleScope> {
  await catalogue.network(parent.networkId);
  const asked = openWindowOf(filter ?? {});
  const minElevationDeg = checkRange("minElevation", filter?.minElevation ?? -90, -90, 90);
  return {
    ...parent,
    stations: common(
      parent.stations,
      await catalogue.stationCodes(parent.networkId, filter?.stations),
    ),
    selection: {
      window: window ? clip(window, asked) : asked,
      satellites: common(satellites, satelliteIdsFrom(filter?.satellites)),
      satellitesByStation,
      systems: filter?.systems ? [...new Set(filter.systems)] : undefined,
      minElevationDeg,
      maxElevationDeg: checkRange("maxElevation", filter?.maxElevation ?? 90, minElevationDeg, 90),
      bounds: filter?.bounds ? boundsFrom(filter.bounds) : undefined,
    },
  };
}
