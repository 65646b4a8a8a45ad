import type { JobKind, JobState } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import { Field, ID, Int, ObjectType } from "type-graphql";
import { defineConnection } from "../graphql/connection";
import { defineEnum } from "../graphql/define-enum";
import { GpsDate, UtcTime } from "../graphql/scalars";

const STATE_DESCRIPTIONS: Record<JobState, string> = {
  queued: "Waiting for a worker.",
  running: "Taken by a worker.",
  done: "Finished.",
  failed: "Given up, for the reason in the job's `error`.",
};

export const JobStateEnum = defineEnum("JobState", "How far a job has come.", STATE_DESCRIPTIONS);

const JobKindEnum = defineEnum<JobKind>("JobKind", "What a job does.", {
  file: "Reads a file, to learn what it holds.",
  station: "Builds a station's tracks and models of one day.",
  joint: "Fits the classical models of one day to all stations together.",
  kriging: "Fits the kriging model of one day.",
});

@ObjectType({
  description: "A piece of background work. Asking for it again queues the same job again.",
})
export class Job {
  @Field(() => ID, { description: "Unique on this server." })
  id!: string;

  @Field(() => JobKindEnum, { description: "What it does." })
  kind!: JobKind;

  @Field(() => JobStateEnum, { description: "How far it has come." })
  state!: JobState;

  @Field(() => String, { nullable: true, description: "The file that it reads." })
  fileName!: string | null;

  @Field(() => String, { nullable: true, description: "The station that it builds." })
  stationCode!: string | null;

  @Field(() => GpsDate, { name: "date", nullable: true, description: "The day that it builds." })
  dayGps!: GpsSeconds | null;

  @Field(() => Int, { description: "How often it has been tried." })
  attempts!: number;

  @Field(() => String, { nullable: true, description: "Why the last attempt failed." })
  error!: string | null;

  @Field(() => UtcTime, { description: "When it was last queued." })
  queuedAt!: Date;

  @Field(() => UtcTime, {
    nullable: true,
    description: "When the last attempt started.",
  })
  startedAt!: Date | null;

  @Field(() => UtcTime, {
    nullable: true,
    description: "When it finished or was given up.",
  })
  finishedAt!: Date | null;
}

export const JobConnection = defineConnection("Job", Job, "most recently queued first");

@ObjectType({ description: "The number of jobs in each state." })
export class JobCounts implements Record<JobState, number> {
  @Field(() => Int, { description: STATE_DESCRIPTIONS.queued })
  queued!: number;

  @Field(() => Int, { description: STATE_DESCRIPTIONS.running })
  running!: number;

  @Field(() => Int, { description: STATE_DESCRIPTIONS.done })
  done!: number;

  @Field(() => Int, { description: STATE_DESCRIPTIONS.failed })
  failed!: number;
}
