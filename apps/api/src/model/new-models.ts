import { filter, pipe } from "@graphql-yoga/subscription";
import type { ModelsEvent, NetworkRecord } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  ID,
  ObjectType,
  Resolver,
  Root,
  type SubscribeResolverData,
  Subscription,
} from "type-graphql";
import type { RequestContext } from "../graphql/request-context";
import { GpsDate } from "../graphql/scalars";
import { Network } from "../network/network";
import { Model, ModelKindEnum } from "./model";
import { type ModelView, storedModelView } from "./model-view";

@ObjectType({ description: "Models of one day that are new, or were refitted and have changed." })
class NewModels {
  @Field(() => GpsDate, { name: "date", description: "The day." })
  dayGps!: GpsSeconds;
}

async function eventsFor({
  args: { network },
  context,
}: SubscribeResolverData<unknown, { network?: string | null }, RequestContext>): Promise<
  AsyncIterable<ModelsEvent>
> {
  if (network != null) await context.catalogue.network(network);
  return pipe(
    context.shared.modelEvents(),
    filter(({ networkId }: ModelsEvent) => network == null || networkId === network),
  );
}

@Resolver(() => NewModels)
export class NewModelsResolver {
  @Subscription(() => NewModels, {
    subscribe: eventsFor,
    description: "Announces models as they are stored, by any process that works on the archive.",
  })
  newModels(
    @Root() event: ModelsEvent,
    @Arg("network", () => ID, { nullable: true, description: "Default: every network." })
    _network: unknown,
    @Ctx() context: RequestContext,
  ): ModelsEvent {
    context.startAfresh();
    return event;
  }

  @FieldResolver(() => Network, { description: "Their network." })
  network(
    @Root() event: ModelsEvent,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<NetworkRecord> {
    return catalogue.network(event.networkId);
  }

  @FieldResolver(() => [Model], { description: "The models." })
  async models(
    @Root() event: ModelsEvent,
    @Arg("kinds", () => [ModelKindEnum], { nullable: true, description: "Default: all." })
    kinds: ModelKind[] | null | undefined,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<ModelView[]> {
    const records = await Promise.all(event.modelIds.map((id) => catalogue.findModel(id)));
    return records
      .filter((record) => record !== undefined)
      .filter(({ kind }) => kinds?.includes(kind) ?? true)
      .map(storedModelView);
  }
}
