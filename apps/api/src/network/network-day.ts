import type {
  DayRecord,
  ModelRecord,
  NetworkRecord,
  StationDayRecord,
  StationRecord,
} from "@ionoscope/archive";
import {
  GNSS_SYSTEMS,
  type GnssSystem,
  type GpsSeconds,
  SECONDS_PER_DAY,
  utcFromGps,
} from "@ionoscope/gnss";
import { MODEL_KINDS, type ModelKind } from "@ionoscope/ionosphere";
import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from "type-graphql";
import type { CatalogueReader } from "../graphql/catalogue-reader";
import type { RequestContext } from "../graphql/request-context";
import { GpsDate, GpsTime } from "../graphql/scalars";
import { dayWindow } from "../graphql/time-range";
import { ModelKindEnum } from "../model/model";
import { GnssSystemEnum } from "../satellite/satellite";
import { contentKey } from "../scheduling/content-key";
import { Station } from "../station/station";
import { fieldSourcesOf, krigingSurface } from "../surface/source-view";

@ObjectType({ description: "What a network has for one day." })
export class NetworkDay {
  @Field(() => GpsDate, { name: "date", description: "The day." })
  dayGps!: GpsSeconds;

  @Field(() => Int, { description: "The samples of all stations together." })
  sampleCount!: number;
}

export async function findDay(
  catalogue: CatalogueReader,
  { id, lastDayGps }: NetworkRecord,
  dayGps = lastDayGps,
): Promise<DayRecord | undefined> {
  return dayGps === null ? undefined : (await catalogue.days(id, dayWindow(dayGps)))[0];
}

export const lastSampleGps = ({ span }: DayRecord): GpsSeconds => Math.ceil(span.endGps) - 1;

async function tracksOf(catalogue: CatalogueReader, day: DayRecord): Promise<StationDayRecord[]> {
  const records = await catalogue.stationDays(day.networkId, dayWindow(day.dayGps));
  return records.filter(({ tracks }) => tracks);
}

const jointModelsOf = (catalogue: CatalogueReader, day: DayRecord): Promise<ModelRecord[]> =>
  catalogue.models(day.networkId, { joint: true }, dayWindow(day.dayGps));

@Resolver(() => NetworkDay)
export class NetworkDayResolver {
  @FieldResolver(() => GpsTime, { description: "00:00 of the day." })
  start(@Root() day: DayRecord): GpsSeconds {
    return day.dayGps;
  }

  @FieldResolver(() => GpsTime, { description: "The time of the day's first sample." })
  firstTime(@Root() day: DayRecord): GpsSeconds {
    return day.span.startGps;
  }

  @FieldResolver(() => GpsTime, { description: "The time of the day's last sample." })
  lastTime(@Root() day: DayRecord): GpsSeconds {
    return lastSampleGps(day);
  }

  @FieldResolver(() => Int, { description: "GPS time minus UTC at noon, in seconds." })
  leapSeconds(@Root() { dayGps }: DayRecord): number {
    const noonGps = dayGps + SECONDS_PER_DAY / 2;
    return noonGps - utcFromGps(noonGps);
  }

  @FieldResolver(() => [Station], { description: "The stations that have tracks." })
  async stations(
    @Root() day: DayRecord,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<StationRecord[]> {
    const codes = new Set((await tracksOf(catalogue, day)).map(({ stationCode }) => stationCode));
    return (await catalogue.stations(day.networkId)).filter(({ code }) => codes.has(code));
  }

  @FieldResolver(() => [GnssSystemEnum], { description: "The constellations that have tracks." })
  async systems(
    @Root() day: DayRecord,
    @Ctx() { catalogue }: RequestContext,
  ): Promise<GnssSystem[]> {
    const satellites = (await tracksOf(catalogue, day)).flatMap((record) => record.satellites);
    return GNSS_SYSTEMS.filter((system) => satellites.some((id) => id[0] === system));
  }

  @FieldResolver(() => [ModelKindEnum], { description: "The kinds that `surface` can show." })
  async kinds(@Root() day: DayRecord, @Ctx() { catalogue }: RequestContext): Promise<ModelKind[]> {
    const models = await jointModelsOf(catalogue, day);
    return MODEL_KINDS.filter((kind) => models.some((model) => model.kind === kind));
  }

  @FieldResolver(() => Boolean, { description: "There is an IONEX map to compare with." })
  async hasGim(@Root() day: DayRecord, @Ctx() { catalogue }: RequestContext): Promise<boolean> {
    const { files } = await catalogue.products(day.networkId, dayWindow(day.dayGps), ["ionex"]);
    return files.length > 0;
  }

  @FieldResolver(() => String, {
    description: "Changes whenever the day's tracks, IONEX maps or surfaces do: a cache key.",
  })
  async revision(@Root() day: DayRecord, @Ctx() { catalogue }: RequestContext): Promise<string> {
    const [window, kriging] = [dayWindow(day.dayGps), krigingSurface(day.networkId)];
    return contentKey([
      (await tracksOf(catalogue, day)).map(({ tracks }) => tracks),
      (await jointModelsOf(catalogue, day)).map(({ ref }) => ref),
      // Near midnight the surface fades into the days beside it.
      await fieldSourcesOf(catalogue, kriging, window),
      await catalogue.products(day.networkId, window, ["ionex"]),
    ]);
  }
}
