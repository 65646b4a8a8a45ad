import type { NetworkRecord, StationRecord } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from "type-graphql";
import type { RequestContext } from "../graphql/request-context";
import { GpsTime } from "../graphql/scalars";
import { instant } from "../graphql/time-range";
import { type TileChoice, tileJsonPath, tileTemplatePath } from "../http/public-paths";
import { Model } from "../model/model";
import type { ModelView } from "../model/model-view";
import { Network, NetworkArg } from "../network/network";
import { Station } from "../station/station";
import { modelsOf, type SurfaceView, surfaceOf } from "./source-view";
import { Surface, SurfaceArgs } from "./surface";

const TileTimeArg = (): ReturnType<typeof Arg> =>
  Arg("time", () => GpsTime, { nullable: true, description: "Default: follow the newest model." });

function tileChoiceOf(surface: SurfaceView, timeGps?: GpsSeconds | null): TileChoice {
  return { network: surface.networkId, kind: surface.kind, station: surface.stationCode, timeGps };
}

@Resolver(() => Surface)
export class SurfaceResolver {
  @Query(() => Surface, { description: "Where to ask for VTEC, delays and maps." })
  async surface(
    @NetworkArg() networkId: string,
    @Args(() => SurfaceArgs) { kind, station }: SurfaceArgs,
    @Ctx() context: RequestContext,
  ): Promise<SurfaceView> {
    // A network or a station that was created a moment ago is only in the fresh catalogue.
    return surfaceOf(await context.recentCatalogue(), networkId, kind, station).catch(async () => {
      const surface = await surfaceOf(context.catalogue, networkId, kind, station);
      context.forgetRecentCatalogue();
      return surface;
    });
  }

  @FieldResolver(() => Network, { description: "The network that it belongs to." })
  network(
    @Root() surface: SurfaceView,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<NetworkRecord> {
    return catalogue.network(surface.networkId);
  }

  @FieldResolver(() => Station, { nullable: true, description: "Null for joint fits." })
  station(
    @Root() surface: SurfaceView,
    @Ctx() context: RequestContext,
  ): Promise<StationRecord | undefined> {
    return context.catalogue.findStation(surface.networkId, surface.stationCode);
  }

  @FieldResolver(() => Boolean, { description: "It rests on simulated observations." })
  async simulated(
    @Root() surface: SurfaceView,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<boolean> {
    return (await catalogue.network(surface.networkId)).simulated;
  }

  @FieldResolver(() => Model, { nullable: true, description: "The model that covers a time." })
  async model(
    @Root() surface: SurfaceView,
    @Arg("time", () => GpsTime, { description: "When." }) time: GpsSeconds,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<ModelView | undefined> {
    return (await modelsOf(catalogue, surface, instant(time)))[0];
  }

  @FieldResolver(() => String, {
    description: "The path of the raster tiles' TileJSON on this server.",
  })
  tileJsonUrl(
    @Root() surface: SurfaceView,
    @TileTimeArg() time: GpsSeconds | null | undefined,
    @Ctx() { shared }: RequestContext,
  ): string {
    return shared.basePath + tileJsonPath(tileChoiceOf(surface, time));
  }

  @FieldResolver(() => String, {
    description: "The path of the raster tiles, with {z}, {x} and {y}.",
  })
  tileUrl(
    @Root() surface: SurfaceView,
    @TileTimeArg() time: GpsSeconds | null | undefined,
    @Ctx() { shared }: RequestContext,
  ): string {
    return shared.basePath + tileTemplatePath(tileChoiceOf(surface, time));
  }
}
