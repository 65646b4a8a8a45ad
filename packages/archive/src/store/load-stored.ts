import { readFile } from "node:fs/promises";
import type { TimeWindow } from "@ionoscope/gnss";
import { joinTracks, type Model, type StationTracks, selectSamples } from "@ionoscope/ionosphere";
import { type Products, readProducts } from "@ionoscope/pipeline";
import { LRUCache } from "lru-cache";
import { sha256Of } from "./hashes";
import { decodeModels } from "./models-file";
import { requireReadable } from "./require-readable";
import type { ModelRef, ProductsRef, TracksRef } from "./stored-refs";
import { decodeTracks } from "./tracks-file";

// Results are shared within a thread: callers must neither change nor transfer them.

const CACHED_BYTES = 128 * 2 ** 20;

async function readVerified(path: string): Promise<Uint8Array> {
  const bytes = await readFile(path);
  if (path.endsWith(sha256Of(bytes))) return bytes;
  throw new Error(`${path} is damaged. Reprocess its network to build it again.`);
}

function cacheOf<Value extends object>(
  decode: (bytes: Uint8Array) => Value,
): (path: string) => Promise<Value> {
  const cache = new LRUCache<string, Value>({ maxSize: CACHED_BYTES });
  return async (path) => {
    const cached = cache.get(path);
    if (cached) return cached;
    const bytes = await readVerified(path);
    const value = decode(bytes);
    cache.set(path, value, { size: bytes.length });
    return value;
  };
}

const tracksAt = cacheOf(decodeTracks);
const modelsAt = cacheOf(decodeModels);

export async function loadTracks(ref: TracksRef): Promise<StationTracks> {
  const tracks = await tracksAt(ref.path);
  return { ...tracks, station: { ...tracks.station, name: ref.stationName } };
}

/** One entry for each station that has samples in the window, by code, with its days joined. */
export async function loadNetworkTracks(
  refs: readonly TracksRef[],
  window?: TimeWindow,
): Promise<StationTracks[]> {
  const partsByCode = new Map<string, StationTracks[]>();
  for (const ref of refs) {
    const day = await loadTracks(ref);
    const part = window ? selectSamples(day, { window }) : day;
    if (part.arcs.length === 0) continue;
    partsByCode.set(part.station.code, [...(partsByCode.get(part.station.code) ?? []), part]);
  }
  return [...partsByCode]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, parts]) => (parts.length === 1 ? parts[0] : joinTracks(parts)));
}

export async function loadModel(ref: ModelRef): Promise<Model> {
  return (await modelsAt(ref.path))[ref.index];
}

const productsByKey = new LRUCache<string, Products>({ max: 6 });

export async function loadProducts({ key, files }: ProductsRef): Promise<Products> {
  const cached = productsByKey.get(key);
  if (cached) return cached;
  const products = await readProducts(files);
  requireReadable(products.problems);
  productsByKey.set(key, products);
  return products;
}
