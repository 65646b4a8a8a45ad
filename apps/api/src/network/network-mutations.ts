import type { NetworkRecord } from "@ionoscope/archive";
import { Arg, Args, Ctx, ID, Int, Mutation, Query, Resolver } from "type-graphql";
import type { RequestContext } from "../graphql/request-context";
import { openWindowOf } from "../graphql/time-range";
import { TimeRangeArgs } from "../graphql/time-range-args";
import { Network, NetworkArg } from "./network";

@Resolver()
export class NetworkMutations {
  @Query(() => Boolean, { description: "This request carries the token that mutations need." })
  canWrite(@Ctx() context: RequestContext): boolean {
    return context.caller.canWrite;
  }

  @Mutation(() => Network, { description: "Creates an empty network." })
  createNetwork(
    @Arg("id", () => ID, { description: "Short, and fit for a URL: `harbin`." }) id: string,
    @Arg("name", () => String, { nullable: true, description: "For display. Default: the id." })
    name: string | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<NetworkRecord> {
    return context.write((archive) => archive.createNetwork(id, { name: name ?? undefined }));
  }

  @Mutation(() => Network, { description: "Changes a network's name. Its id stays." })
  renameNetwork(
    @Arg("id", () => ID, { description: "The network's id." }) id: string,
    @Arg("name", () => String, { description: "The new name." }) name: string,
    @Ctx() context: RequestContext,
  ): Promise<NetworkRecord> {
    return context.write((archive) => archive.updateNetwork(id, { name }));
  }

  @Mutation(() => ID, {
    description: "Deletes a network with its files and models. Returns its id.",
  })
  async deleteNetwork(
    @Arg("id", () => ID, { description: "The network's id." }) id: string,
    @Ctx() context: RequestContext,
  ): Promise<string> {
    await context.write((archive) => archive.deleteNetwork(id));
    return id;
  }

  @Mutation(() => Int, {
    description:
      "Rebuilds tracks and models from the original files; the old ones answer until then. Returns the number of jobs queued.",
  })
  async reprocess(
    @NetworkArg() networkId: string,
    @Args(() => TimeRangeArgs) range: TimeRangeArgs,
    @Arg("stations", () => [String], { nullable: true, description: "Codes. Default: all." })
    codes: string[] | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<number> {
    await context.catalogue.network(networkId);
    const stations = await context.catalogue.stationCodes(networkId, codes);
    const filter = { window: openWindowOf(range), stations };
    return context.write((archive) => archive.reprocess(networkId, filter));
  }
}
