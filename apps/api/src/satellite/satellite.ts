import { type GnssSystem, type SatelliteId, SYSTEM_NAMES } from "@ionoscope/gnss";
import { Field, ID, ObjectType } from "type-graphql";
import { ApiError } from "../graphql/api-error";
import { defineEnum } from "../graphql/define-enum";

export const GnssSystemEnum = defineEnum(
  "GnssSystem",
  "A constellation, by its RINEX letter.",
  SYSTEM_NAMES,
);

@ObjectType({ description: "A satellite, as one network sees it." })
export class Satellite {
  networkId!: string;

  @Field(() => ID, { description: "As in RINEX 3: `G07`." })
  id!: SatelliteId;

  @Field(() => GnssSystemEnum, { description: "Its constellation." })
  system!: GnssSystem;

  @Field(() => String, { description: "Its constellation's name: `GPS`." })
  systemName!: string;
}

export function satelliteOf(networkId: string, id: SatelliteId): Satellite {
  const system = id[0] as GnssSystem;
  return { networkId, id, system, systemName: SYSTEM_NAMES[system] };
}

/** Takes ids as a user typed them. Sorted and unique. */
export function satelliteIdsFrom(ids?: readonly string[] | null): SatelliteId[] | undefined {
  if (ids == null) return undefined;
  const malformed = ids.find((id) => !/^[GRECJ]\d\d$/i.test(id));
  if (malformed === undefined) return [...new Set(ids.map((id) => id.toUpperCase()))].sort();
  throw new ApiError(
    "BAD_USER_INPUT",
    `"${malformed}" is not a satellite. Write G, R, E, C or J and two digits, as in G07.`,
  );
}
