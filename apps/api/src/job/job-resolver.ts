import type { JobRecord, JobState, NetworkRecord } from "@ionoscope/archive";
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from "type-graphql";
import { type Connection, connectionOf, PageArgs, pageRequestOf } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { Network } from "../network/network";
import { JobConnection, JobCounts, JobStateEnum } from "./job";

@Resolver(() => Network)
export class JobResolver {
  @FieldResolver(() => JobConnection, {
    complexity: COST.lookUp,
    description: "Its background work.",
  })
  jobs(
    @Root() { id }: NetworkRecord,
    @Arg("states", () => [JobStateEnum], { nullable: true, description: "Default: all." })
    states: JobState[] | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { catalogue, shared, limits }: RequestContext,
  ): Promise<Connection<JobRecord>> {
    const request = pageRequestOf(args, limits);
    const filter = { networkId: id, states: states ? [...new Set(states)] : undefined };
    return catalogue.once(["jobs", filter, request], async () =>
      connectionOf(await shared.archive.listJobs(filter, request), request),
    );
  }

  @FieldResolver(() => JobCounts, {
    description: "Its work is finished when none is queued or running.",
  })
  jobCounts(
    @Root() { id }: NetworkRecord,
    @Ctx() { catalogue, shared }: RequestContext,
  ): Promise<JobCounts> {
    return catalogue.once(["jobCounts", id], () => shared.archive.countJobs(id));
  }
}
