import type { StationRecord } from "@ionoscope/archive";
import { Arg, Ctx, Mutation, Resolver } from "type-graphql";
import { ApiError } from "../graphql/api-error";
import { PositionInput, positionFrom } from "../graphql/geometry";
import type { RequestContext } from "../graphql/request-context";
import { NetworkArg } from "../network/network";
import { Station, StationCodeArg } from "./station";

@Resolver()
export class StationMutations {
  @Mutation(() => Station, {
    description:
      "Adds a station ahead of its files. Observation files add their stations themselves.",
  })
  createStation(
    @NetworkArg() networkId: string,
    @StationCodeArg() code: string,
    @Arg("name", () => String, { nullable: true, description: "For display. Default: the code." })
    name: string | null | undefined,
    @Arg("position", () => PositionInput, { description: "It replaces what the files say." })
    position: PositionInput,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord> {
    const station = {
      code: code.toUpperCase(),
      name: name ?? undefined,
      position: positionFrom(position),
    };
    return context.write((archive) => archive.createStation(networkId, station));
  }

  @Mutation(() => Station, { description: "Changes a station's name. Its code stays." })
  renameStation(
    @NetworkArg() networkId: string,
    @StationCodeArg() code: string,
    @Arg("name", () => String, { description: "The new name." }) name: string,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord> {
    return context.write((archive) =>
      archive.updateStation(networkId, code.toUpperCase(), { name }),
    );
  }

  @Mutation(() => Station, { description: "Corrects a station's position, and rebuilds its days." })
  moveStation(
    @NetworkArg() networkId: string,
    @StationCodeArg() code: string,
    @Arg("position", () => PositionInput, {
      nullable: true,
      description: "Must be given. `null` goes back to what its files say.",
    })
    position: PositionInput | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord> {
    if (position === undefined) {
      throw new ApiError("BAD_USER_INPUT", "Give a position, or null for the one in its files.");
    }
    const changes = { position: position ? positionFrom(position) : null };
    return context.write((archive) =>
      archive.updateStation(networkId, code.toUpperCase(), changes),
    );
  }

  @Mutation(() => String, {
    description:
      "Deletes a station with its observations, and refits the joint models. Returns its code.",
  })
  async deleteStation(
    @NetworkArg() networkId: string,
    @StationCodeArg() code: string,
    @Ctx() context: RequestContext,
  ): Promise<string> {
    await context.write((archive) => archive.deleteStation(networkId, code.toUpperCase()));
    return code.toUpperCase();
  }
}
