import { readdirSync, readFileSync } from "node:fs";
import { Agent, type IncomingMessage, request } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync } from "node:zlib";
import { FRAME_STEP_SECONDS } from "../../apps/web/src/map/data/frames";
import { SERIES_STEP_SECONDS } from "../../apps/web/src/map/data/point-series";
import { surfaceGrid } from "../../apps/web/src/map/data/surface-grid";
import { TRACK_STEP_SECONDS } from "../../apps/web/src/map/data/tracks";
import { wholeDay } from "../../apps/web/src/time/window-text";
import type { TestServer } from "../../test/support/server";
import { NETWORK } from "./workspace";

const WEB_SOURCE_DIR = join(import.meta.dirname, "../../apps/web/src");
const PLACE_COUNT = 4;

/** The documents are read from the map's source, so that they cannot drift from it. */
const documents = readdirSync(WEB_SOURCE_DIR, { recursive: true, encoding: "utf8" })
  .filter((path) => /\.tsx?$/.test(path))
  .flatMap((path) => [
    ...readFileSync(join(WEB_SOURCE_DIR, path), "utf8").matchAll(/graphql\(\s*([`"])(.*?)\1/gs),
  ])
  .map((match) => match[2].trim());

function documentNamed(name: string): string {
  const text = documents.find((document) => /^\w+ (\w+)/.exec(document)?.[1] === name);
  if (!text) throw new Error(`The map no longer has a query or fragment named ${name}.`);
  const fragments = new Set(Array.from(text.matchAll(/\.\.\.(\w+)/g), (match) => match[1]));
  return [text, ...Array.from(fragments, documentNamed)].join("\n");
}

/** Refuses variables that are not exactly those of the map's document, so that neither can drift. */
function bodyOf(name: string, variables: object): string {
  const query = documentNamed(name);
  const declared = Array.from(query.matchAll(/\$(\w+):/g), (match) => match[1]).sort();
  const given = Object.keys(variables).sort();
  if (String(declared) === String(given)) return JSON.stringify({ query, variables });
  throw new Error(`The map's ${name} takes ${declared}, and the benchmark gives ${given}.`);
}

/** Request bodies, by what the map asks them for. */
export type Visit = Record<
  "networks" | "day" | "frame" | "frames" | "tracks" | "point" | "station",
  string
>;

/** What the map sends to show the network's newest day, and for a click on a place and a station. */
export async function mapVisits(server: TestServer): Promise<Visit[]> {
  const { network } = await server.graphql(
    `{ network(id: "${NETWORK}") { latestTime coverage { west south east north } stations { code latitude longitude } } }`,
  );
  const date: string = network.latestTime.slice(0, 10);
  const stations: { code: string; latitude: number; longitude: number }[] = network.stations;
  const { from, to } = wholeDay(date);
  const last: string = network.latestTime;
  const day = { network: NETWORK, date, from, to };
  const surface = { network: NETWORK, kind: "kriging", station: null, from, to: last, last };
  const grid = {
    ...surface,
    ...surfaceGrid(network.coverage),
    quantity: "vtec",
    minus: null,
    stepSeconds: FRAME_STEP_SECONDS,
  };

  return Array.from({ length: PLACE_COUNT }, (_, index) => {
    const { code, latitude, longitude } = stations[index % stations.length];
    const place = { latitude, longitude, stepSeconds: SERIES_STEP_SECONDS };
    return {
      networks: bodyOf("Networks", {}),
      day: bodyOf("MapDay", day),
      frame: bodyOf("MapFrames", { ...grid, series: false }),
      frames: bodyOf("MapFrames", { ...grid, series: true }),
      tracks: bodyOf("MapTracks", {
        network: NETWORK,
        filter: { from, to, stations: stations.map((station) => station.code) },
        stepSeconds: TRACK_STEP_SECONDS,
        model: { kind: "kriging" },
        residuals: false,
      }),
      point: bodyOf("MapSeries", { ...surface, ...place, series: true }),
      station: bodyOf("MapStation", { ...day, code }),
    };
  });
}

/** Sends as a browser does: compressed answers over connections that stay open. */
export class MapClient {
  private readonly agent = new Agent({ keepAlive: true });
  /** An answer seen before is not unpacked again, since the client shares the server's cores. */
  private readonly checkedAnswers = new Map<string, Buffer>();

  constructor(private readonly server: TestServer) {}

  /** Milliseconds to the answer's last byte. Throws unless it is free of errors. */
  async timeMs(body: string): Promise<number> {
    const headers = { "content-type": "application/json", "accept-encoding": "br" };
    const startMs = performance.now();
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(`${this.server.url}/graphql`, { method: "POST", headers, agent: this.agent }, resolve)
        .on("error", reject)
        .end(body);
    });
    const bytes = await buffer(response);
    const elapsedMs = performance.now() - startMs;
    if (this.checkedAnswers.get(body)?.equals(bytes)) return elapsedMs;
    const text = String(response.headers["content-encoding"] ? brotliDecompressSync(bytes) : bytes);
    if (response.statusCode !== 200 || JSON.parse(text).errors) throw new Error(text.slice(0, 300));
    this.checkedAnswers.set(body, bytes);
    return elapsedMs;
  }

  async visitMs(visit: Partial<Visit>): Promise<number> {
    let totalMs = 0;
    for (const body of Object.values(visit)) totalMs += await this.timeMs(body);
    return totalMs;
  }
}
