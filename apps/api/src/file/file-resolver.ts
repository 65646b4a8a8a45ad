import type { FileRecord, NetworkRecord } from "@ionoscope/archive";
import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from "type-graphql";
import { type Connection, connectionOf, PageArgs, pageRequestOf } from "../graphql/connection";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { openWindowOf } from "../graphql/time-range";
import { Network } from "../network/network";
import { File, FileConnection, FileFilter } from "./file";

@Resolver(() => Network)
export class FileResolver {
  @Query(() => File, {
    nullable: true,
    description: "One file, to follow an upload; null if there is none such.",
  })
  file(
    @Arg("id", () => ID, { description: "The file's id." }) id: string,
    @Ctx() { catalogue, shared }: RequestContext,
  ): Promise<FileRecord | undefined> {
    return catalogue.batch(["file"], id, (ids) => shared.archive.getFiles(ids));
  }

  @FieldResolver(() => FileConnection, {
    complexity: COST.lookUp,
    description: "Its original files.",
  })
  async files(
    @Root() { id }: NetworkRecord,
    @Arg("filter", () => FileFilter, { nullable: true, description: "Default: every file." })
    given: FileFilter | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { catalogue, shared, limits }: RequestContext,
  ): Promise<Connection<FileRecord>> {
    const request = pageRequestOf(args, limits);
    const filter = {
      states: given?.states ? [...new Set(given.states)] : undefined,
      kinds: given?.kinds ? [...new Set(given.kinds)] : undefined,
      stations: await catalogue.stationCodes(id, given?.stations),
      window: openWindowOf(given ?? {}),
    };
    return catalogue.once(["files", id, filter, request], async () =>
      connectionOf(await shared.archive.listFiles(id, filter, request), request),
    );
  }

  @Mutation(() => ID, {
    description: "Deletes a file, and rebuilds without it what was built from it. Returns its id.",
  })
  async deleteFile(
    @Arg("id", () => ID, { description: "The file's id." }) id: string,
    @Ctx() context: RequestContext,
  ): Promise<string> {
    await context.write((archive) => archive.deleteFile(id));
    return id;
  }
}
