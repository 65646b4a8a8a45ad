import type { NetworkRecord } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import { HARBIN_STUDY } from "@ionoscope/simulator";
import { Field, Float, ObjectType } from "type-graphql";
import { GpsTime } from "../graphql/scalars";
import { ModelKindEnum } from "../model/model";

/** What the study compared, which a model added later is not among. */
const PUBLISHED_KINDS = ["plane", "quadratic", "harmonic", "polynomial"] as const;

@ObjectType({ description: "The satellites that a published study used at one station." })
class PublishedSatellites {
  @Field(() => String, { description: "The station's code." })
  station!: string;

  @Field(() => [String], { description: "The satellites' ids." })
  satellites!: readonly string[];
}

@ObjectType({ description: "A published internal accuracy." })
class PublishedInternal {
  @Field(() => String, { description: "The station's code." })
  station!: string;

  @Field(() => ModelKindEnum, { description: "The model." })
  kind!: ModelKind;

  @Field(() => Float, { description: "As `Model.m0`, in TECU." })
  m0!: number;
}

@ObjectType({ description: "A published external accuracy." })
class PublishedExternal {
  @Field(() => String, { description: "The station whose model is tried." })
  from!: string;

  @Field(() => String, { description: "The station where it is tried." })
  to!: string;

  @Field(() => ModelKindEnum, { description: "The model." })
  kind!: ModelKind;

  @Field(() => Float, { description: "As `CrossScore.surfaceRms`, in TECU." })
  surfaceRms!: number;
}

@ObjectType({
  description:
    "A published study's results, and its set-up, which can be passed to `study` as it is.",
})
export class PublishedStudy {
  @Field(() => String, { description: "For display." })
  title!: string;

  @Field(() => String, { description: "Show it wherever the figures are." })
  credit!: string;

  @Field(() => String, { description: "Show it wherever they stand beside simulated ones." })
  caveat!: string;

  @Field(() => GpsTime, { description: "The start of its window." })
  from!: GpsSeconds;

  @Field(() => GpsTime, { description: "The end of its window." })
  to!: GpsSeconds;

  @Field(() => [PublishedSatellites], { description: "Each station's satellites." })
  satellitesByStation!: PublishedSatellites[];

  @Field(() => [PublishedInternal], { description: "Stations by models." })
  internal!: PublishedInternal[];

  @Field(() => [PublishedExternal], { description: "The pairs of stations that it reports." })
  external!: PublishedExternal[];
}

export function publishedStudyOf({ id, simulated }: NetworkRecord): PublishedStudy | null {
  const { network, title, window, satellitesByStation, published } = HARBIN_STUDY;
  if (id !== network || !simulated) return null;
  return {
    title,
    credit: published.credit,
    caveat: published.caveat,
    from: window.startGps,
    to: window.endGps,
    satellitesByStation: Object.entries(satellitesByStation).map(([station, satellites]) => ({
      station,
      satellites,
    })),
    internal: published.internal.flatMap(({ station, m0Tecu }) =>
      PUBLISHED_KINDS.map((kind) => ({ station, kind, m0: m0Tecu[kind] })),
    ),
    external: published.external.flatMap(({ from, to, surfaceRmsTecu }) =>
      PUBLISHED_KINDS.map((kind) => ({ from, to, kind, surfaceRms: surfaceRmsTecu[kind] })),
    ),
  };
}
