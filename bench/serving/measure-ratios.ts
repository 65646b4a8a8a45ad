import { median } from "../../test/support/figures";
import { printTarget } from "../print-target";
import { MapClient, mapVisits } from "./map-client";
import { NETWORK, serve, type Workspace } from "./workspace";

type Timing = () => Promise<number>;

/** Takes turns, so that both meet the same noise. */
async function pairedRatio(
  what: string,
  pairs: number,
  subject: Timing,
  baseline: Timing,
): Promise<number> {
  const timesMs: [number, number][] = [];
  while (timesMs.length < pairs) timesMs.push([await subject(), await baseline()]);
  const [subjectMs, baselineMs] = [0, 1].map((side) => median(timesMs.map((pair) => pair[side])));
  console.log(`  ${what}: ${subjectMs.toFixed(2)} ms against ${baselineMs.toFixed(2)} ms`);
  return median(timesMs.map(([a, b]) => a / b));
}

export async function measureCache(workspace: Workspace): Promise<void> {
  console.log("A cached grid against { __typename }");
  const server = await serve(await workspace.oneDay());
  const client = new MapClient(server);
  const [{ frame }] = await mapVisits(server);
  const { last } = JSON.parse(frame).variables;
  const query = `{ surface(network: "${NETWORK}") { grid(time: "${last}") { latitudes longitudes values } } }`;
  const baseline: Timing = () => client.timeMs('{"query":"{ __typename }"}');
  for (const [what, body] of [
    ["the map's frame", frame],
    ["a default grid as JSON numbers", JSON.stringify({ query })],
  ]) {
    printTarget("  ratio", await pairedRatio(what, 2000, () => client.timeMs(body), baseline), 3);
  }
  await server.stop();
}

export async function measureDays(workspace: Workspace, dayCount: number): Promise<void> {
  console.log(`The map's queries with ${dayCount} days stored against one`);
  // Both end with the same day, so that both are asked the same.
  const many = await workspace.ingest(await workspace.simulate(1 - dayCount, dayCount));
  const one = await workspace.oneDay();

  const firstVisit = (dataDir: string) => async (): Promise<number> => {
    const server = await serve(dataDir);
    const [visit] = await mapVisits(server);
    return new MapClient(server).visitMs(visit).finally(() => server.stop());
  };
  const cold = await pairedRatio(
    "the first visit after a start",
    5,
    firstVisit(many),
    firstVisit(one),
  );
  printTarget("  ratio", cold, 1.5);

  const servers = [await serve(many), await serve(one)];
  const [visit] = await mapVisits(servers[0]);
  const [withMany, withOne] = servers.map((server) => new MapClient(server));
  const warm = await pairedRatio(
    "later visits",
    200,
    () => withMany.visitMs(visit),
    () => withOne.visitMs(visit),
  );
  printTarget("  ratio", warm, 1.5);
  await Promise.all(servers.map((server) => server.stop()));
}
