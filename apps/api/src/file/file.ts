import type { FileContent, FileState } from "@ionoscope/archive";
import type { FileKind } from "@ionoscope/formats";
import type { GpsSeconds, InputProblem, TimeWindow } from "@ionoscope/gnss";
import { Field, Float, ID, InputType, Int, ObjectType } from "type-graphql";
import { defineConnection } from "../graphql/connection";
import { defineEnum } from "../graphql/define-enum";
import { GpsTime, UtcTime } from "../graphql/scalars";

const FileStateEnum = defineEnum<FileState>("FileState", "How far a file has come.", {
  queued: "Stored, and not read yet.",
  processing: "Its tracks or models are being built.",
  waiting: "Its observations wait for orbits.",
  done: "All that follows from it is built.",
  failed: "It cannot be used; `problems` says why.",
  skipped: "Harmless and of no use, such as a README.",
});

const FileKindEnum = defineEnum<FileKind>("FileKind", "What a file holds, going by its content.", {
  observation: "RINEX observations.",
  navigation: "RINEX navigation: broadcast orbits.",
  sp3: "Precise orbits.",
  ionex: "VTEC maps, such as a global ionosphere map (GIM).",
  bias: "Code biases: CODE DCB or Bias-SINEX.",
  stations: "A list of station names and positions.",
});

@ObjectType({ description: "Why a file, or a part of it, has failed, waits or was skipped." })
class FileProblem {
  @Field(() => String, { description: "Stable, for programs: `NO_ORBITS`, `MALFORMED`." })
  code!: string;

  @Field(() => String, { description: "The cause and, where there is one, the remedy." })
  reason!: string;

  @Field(() => String, { nullable: true, description: "The file's name, or `a.zip/member`." })
  file?: string;

  @Field(() => Int, { nullable: true, description: "Counted from 1, after unpacking." })
  line?: number;
}

@ObjectType("FileContent", { description: "One usable thing in a file. A zip may hold many." })
class FileContentType implements FileContent {
  span!: TimeWindow | null;

  @Field(() => String, { description: "The file's name, or `a.zip/member`." })
  name!: string;

  @Field(() => FileKindEnum, { description: "What it is." })
  kind!: FileKind;

  @Field(() => String, { nullable: true, description: "The station's code, for observations." })
  stationCode!: string | null;

  @Field(() => Boolean, { description: "It comes from a simulator." })
  simulated!: boolean;

  @Field(() => GpsTime, { nullable: true, description: "The start of the time that it covers." })
  start(): GpsSeconds | undefined {
    return this.span?.startGps;
  }

  @Field(() => GpsTime, { nullable: true, description: "The end of the time that it covers." })
  end(): GpsSeconds | undefined {
    return this.span?.endGps;
  }
}

@ObjectType({ description: "An original file in a network's archive." })
export class File {
  @Field(() => ID, { description: "As an upload returns it." })
  id!: string;

  @Field(() => String, { description: "Its name, without any folder." })
  name!: string;

  @Field(() => String, { description: "The hash of its bytes, in hexadecimal." })
  sha256!: string;

  @Field(() => Float, { description: "As it was delivered, before unpacking." })
  sizeBytes!: number;

  @Field(() => UtcTime, { description: "When it arrived." })
  addedAt!: Date;

  @Field(() => FileStateEnum, { description: "How far it has come." })
  state!: FileState;

  @Field(() => [FileContentType], { description: "Empty until it has been read." })
  contents!: FileContent[];

  @Field(() => [String], { description: "What was odd in it, and what was skipped." })
  warnings!: string[];

  @Field(() => [FileProblem], { description: "Empty when all is well." })
  problems!: InputProblem[];
}

export const FileConnection = defineConnection("File", File, "newest first");

@InputType({ description: "Which files are wanted. Each must meet every condition given." })
export class FileFilter {
  @Field(() => [FileStateEnum], { nullable: true, description: "In one of these states." })
  states?: FileState[] | null;

  @Field(() => [FileKindEnum], {
    nullable: true,
    description: "With content of one of these kinds.",
  })
  kinds?: FileKind[] | null;

  @Field(() => [String], {
    nullable: true,
    description: "With observations of one of these stations.",
  })
  stations?: string[] | null;

  @Field(() => GpsTime, { nullable: true, description: "With content that ends after this time." })
  from?: GpsSeconds | null;

  @Field(() => GpsTime, {
    nullable: true,
    description: "With content that starts before this time.",
  })
  to?: GpsSeconds | null;
}
