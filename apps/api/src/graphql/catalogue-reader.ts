import type {
  Archive,
  DayRecord,
  ModelFilter,
  ModelRecord,
  NetworkRecord,
  Page,
  PageRequest,
  ProductsRef,
  StationDayRecord,
  StationRecord,
} from "@ionoscope/archive";
import type { FileKind } from "@ionoscope/formats";
import { SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";
import DataLoader from "dataloader";
import { pagesOfStationModels } from "../model/pages-of-station-models";
import { ApiError, checkLimit } from "./api-error";
import { overlaps, wholeDays } from "./time-range";

/** More than any window that the limits allow can hold. */
const ALL: PageRequest = { first: 100_000 };
const EVERY_STATION = "";
const MAX_LISTED_STATION_DAYS = 10_000;

function byStationAndDay(a: StationDayRecord, b: StationDayRecord): number {
  if (a.stationCode === b.stationCode) return a.dayGps - b.dayGps;
  return a.stationCode < b.stationCode ? -1 : 1;
}

/**
 * Reads the catalogue without a query per row: equal look-ups are made once, and those for many
 * stations together. Windows are widened to whole days, so that more of them are equal.
 */
export class CatalogueReader {
  private readonly memory = new Map<string, unknown>();

  constructor(private readonly archive: Archive) {}

  once<Value>(key: unknown[], create: () => Value): Value {
    const text = JSON.stringify(key);
    if (!this.memory.has(text)) this.memory.set(text, create());
    return this.memory.get(text) as Value;
  }

  /** Gathers the keys that are asked for in one tick under the same `group`. */
  batch<Key, Value>(
    group: unknown[],
    key: Key,
    load: (keys: readonly Key[]) => Promise<ArrayLike<Value>>,
  ): Promise<Value> {
    return this.once(group, () => new DataLoader(load)).load(key);
  }

  networks(): Promise<NetworkRecord[]> {
    return this.once(["networks"], () => this.archive.listNetworks());
  }

  async findNetwork(id: string): Promise<NetworkRecord | undefined> {
    return (await this.networks()).find((network) => network.id === id);
  }

  async network(id: string): Promise<NetworkRecord> {
    const network = await this.findNetwork(id);
    if (network) return network;
    throw new ApiError("NOT_FOUND", `There is no network "${id}". { networks { id } } lists them.`);
  }

  private stationsByCode(networkId: string): Promise<Map<string, StationRecord>> {
    return this.batch(["stations"], networkId, async (ids) => {
      const stations = await this.archive.listStations(ids);
      return ids.map((id) => {
        const own = stations.filter((station) => station.networkId === id);
        return new Map(own.map((station) => [station.code, station]));
      });
    });
  }

  async stations(networkId: string): Promise<StationRecord[]> {
    return [...(await this.stationsByCode(networkId)).values()];
  }

  async findStation(networkId: string, code?: string | null): Promise<StationRecord | undefined> {
    return code == null ? undefined : (await this.stationsByCode(networkId)).get(code);
  }

  /** Takes a code as a user typed it. */
  async station(networkId: string, code: string): Promise<StationRecord> {
    const station = await this.findStation(networkId, code.toUpperCase());
    if (station) return station;
    throw new ApiError("NOT_FOUND", `The network "${networkId}" has no station "${code}".`);
  }

  /** Sorted and unique. A misspelt code is an error, where an empty answer would hide it. */
  async stationCodes(networkId: string, codes?: string[] | null): Promise<string[] | undefined> {
    if (codes == null) return undefined;
    const unique = [...new Set(codes.map((code) => code.toUpperCase()))].sort();
    for (const code of unique) await this.station(networkId, code);
    return unique;
  }

  async days(networkId: string, window: Partial<TimeWindow>): Promise<DayRecord[]> {
    const days = wholeDays(window);
    return this.once(["days", networkId, days], () => this.archive.listDays(networkId, days));
  }

  /** Ordered by station and day. */
  async stationDays(
    networkId: string,
    window: Partial<TimeWindow>,
    stations?: readonly string[],
  ): Promise<StationDayRecord[]> {
    const days = wholeDays(window);
    const load = async (keys: readonly string[]): Promise<StationDayRecord[][]> => {
      const codes = keys.includes(EVERY_STATION) ? undefined : keys;
      await this.checkStationDays(networkId, days, codes?.length);
      const filter = { window: days, stations: codes };
      const records = (await this.archive.listStationDays(networkId, filter)).sort(byStationAndDay);
      return keys.map((key) =>
        key === EVERY_STATION ? records : records.filter(({ stationCode }) => stationCode === key),
      );
    };
    const group = ["stationDays", networkId, days];
    const keys = stations ? [...stations].sort() : [EVERY_STATION];
    const parts = keys.map((key) => this.batch(group, key, load));
    return (await Promise.all(parts)).flat();
  }

  /** Refuses a long list before it is read. A few days need no count. */
  private async checkStationDays(
    networkId: string,
    window: Partial<TimeWindow>,
    stationCount = Infinity,
  ): Promise<void> {
    const { startGps = -Infinity, endGps = Infinity } = window;
    if (endGps - startGps <= 3 * SECONDS_PER_DAY) return;
    const days = await this.days(networkId, window);
    const count = days.reduce((sum, day) => sum + Math.min(day.stationCount, stationCount), 0);
    checkLimit(count, MAX_LISTED_STATION_DAYS, "station-days", "Narrow from and to.");
  }

  products(networkId: string, window: TimeWindow, kinds: FileKind[]): Promise<ProductsRef> {
    const days = wholeDays(window) as TimeWindow;
    return this.once(["products", networkId, days, kinds], () =>
      this.archive.productsFor(networkId, days, kinds),
    );
  }

  findModel(id: string): Promise<ModelRecord | undefined> {
    return this.batch(["model"], id, (ids) => this.archive.getModels(ids));
  }

  /** All that overlap the window, in order of time. */
  async models(networkId: string, filter: ModelFilter, window: TimeWindow): Promise<ModelRecord[]> {
    const wide = { ...filter, window: wholeDays(window) };
    const { items } = await this.modelPage(networkId, wide, ALL);
    return items.filter((model) => overlaps(model.window, window));
  }

  modelPage(networkId: string, filter: ModelFilter, page: PageRequest): Promise<Page<ModelRecord>> {
    return this.once(["models", networkId, filter, page], () =>
      this.archive.listModels(networkId, filter, page),
    );
  }

  stationModelPage(
    { networkId, code }: StationRecord,
    filter: ModelFilter,
    page: PageRequest,
  ): Promise<Page<ModelRecord>> {
    return this.batch(["stationModels", networkId, filter, page], code, (codes) =>
      pagesOfStationModels(this.archive, networkId, codes, filter, page),
    );
  }
}
