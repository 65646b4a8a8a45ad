import { getIntrospectionQuery } from "graphql";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { scratchFolder } from "../support/cli";
import { openApi } from "./in-process-api";

let api = null;
beforeAll(async () => {
  api = await openApi({ dataDir: scratchFolder() }, { maxAnswerBytes: 100_000 });
  await api.archive.createNetwork("net");
  for (let number = 10; number < 40; number++) {
    const position = { latitudeDeg: number, longitudeDeg: 5, heightM: 0 };
    await api.archive.createStation("net", { code: `ST${number}`, position });
  }
});
afterAll(() => api.close());

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(" ");
const nested = (levels) =>
  `{ models(network: "net", first: 1) { nodes { ${'network { surface { model(time: "2021-01-01") { '.repeat(levels)} id ${"} } } ".repeat(levels)} } } }`;

describe.each([
  ["500 aliases", `{ ${times(500, (i) => `a${i}: networks { id }`)} }`, /500 aliases/],
  [
    "aliases multiplied by fragments",
    `{ ${times(20, (i) => `a${i}: networks { ...F }`)} } fragment F on Network { ${times(20, (i) => `b${i}: id`)} }`,
    /420 aliases/,
  ],
  ["one field 2000 times", `{ ${times(2000, () => "__typename")} }`, /2000 fields/],
  [
    "the whole schema 100 times",
    `{ ${times(100, (i) => `a${i}: __schema { ...F }`)} } fragment F on __Schema { types { fields { name args { name } } } }`,
    /query cost/,
  ],
  ["deep nesting", nested(5), /18 levels/],
  [
    "pages of pages",
    `{ tracks(network: "net", first: 1000) { nodes { piercePoints(first: 1000) { nodes { stec } } } } }`,
    /query cost/,
  ],
])("a query with %s", (_name, query, message) => {
  it("is refused before anything is read, over HTTP and WebSocket", async () => {
    const listNetworks = vi.spyOn(api.archive, "listNetworks");
    const refusal = { code: "LIMIT_EXCEEDED", message: expect.stringMatching(message) };
    expect(await api.error(query)).toMatchObject({ status: 400, ...refusal });
    const [error] = api.service.prepareOperation({ query }, { canWrite: true });
    expect(api.service.formatError(error).extensions.code).toBe("LIMIT_EXCEEDED");
    expect(listNetworks).not.toHaveBeenCalled();
    listNetworks.mockRestore();
  });
});

it("counts a page size that comes in a variable", async () => {
  const query = `query ($n: Int) { tracks(network: "net", first: $n) { nodes { piercePoints(first: $n) { nodes { stec } } } } }`;
  expect(await api.error(query, { n: 10 })).toBeUndefined();
  expect(await api.error(query, { n: 1000 })).toMatchObject({ code: "LIMIT_EXCEEDED" });
});

it("lets the introspection query of tools through", async () => {
  const { __schema } = await api.data(
    getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true }),
  );
  expect(__schema.types.map(({ name }) => name)).toContain("PiercePoint");
});

it("stops an answer that grows beyond what the query's cost let expect", async () => {
  const { errors } = await api.answer(
    `{ stations(network: "net") { network { stations { code } } } }`,
  );
  expect(errors).toMatchObject([{ extensions: { code: "LIMIT_EXCEEDED" } }]);
  expect((await api.data(`{ stations(network: "net") { code } }`)).stations).toHaveLength(30);
});

it.each([
  ["{ networks {", "GRAPHQL_PARSE_FAILED", /Syntax/],
  ["{ network }", "GRAPHQL_VALIDATION_FAILED", /selection of subfields/],
  ["query A { canWrite } query B { canWrite }", "BAD_USER_INPUT", /operationName/],
  ["subscription { newModels { date } }", "BAD_USER_INPUT", /WebSocket/],
  ['{ stations(network: "nowhere") { code } }', "NOT_FOUND", /no network "nowhere"/],
  [
    '{ satellites(network: "net", from: "noon") { id } }',
    "GRAPHQL_VALIDATION_FAILED",
    /not a time/,
  ],
  [
    '{ satellites(network: "net", from: "2021-01-02", to: "2021-01-01") { id } }',
    "BAD_USER_INPUT",
    /later/,
  ],
  ['{ models(network: "net", first: 5001) { totalCount } }', "LIMIT_EXCEEDED", /5001 rows/],
  ['{ models(network: "net", first: -1) { totalCount } }', "BAD_USER_INPUT", /first/],
  ['{ models(network: "net", after: "x") { totalCount } }', "BAD_USER_INPUT", /cursor/],
  ['{ piercePoints(network: "net", after: "x") { totalCount } }', "BAD_USER_INPUT", /cursor/],
  [
    '{ tracks(network: "net", filter: { stations: ["XXXX"] }) { totalCount } }',
    "NOT_FOUND",
    /XXXX/,
  ],
  [
    '{ tracks(network: "net", filter: { satellites: ["7"] }) { totalCount } }',
    "BAD_USER_INPUT",
    /G07/,
  ],
  ['{ residuals(model: "none") { totalCount } }', "NOT_FOUND", /no model/],
  ['{ residuals(model: "~AAAA~plane~") { totalCount } }', "NOT_FOUND", /no model/],
  [
    '{ surface(network: "net") { grid(time: "2021-01-01") { max } } }',
    "NO_DATA",
    /no kriging model/,
  ],
  ['{ surface(network: "net") { gridSeries { max } } }', "NO_DATA", /no data yet/],
  [
    '{ surface(network: "net") { point(latitude: 91, longitude: 0, time: "2021-01-01") { vtec } } }',
    "BAD_USER_INPUT",
    /latitude must be from -90 to 90/,
  ],
  [
    '{ study(network: "net", settings: { from: "2021-01-01", to: "2021-01-03" }) { start } }',
    "LIMIT_EXCEEDED",
    /48 hours/,
  ],
])("%s is %s", async (query, code, message) => {
  expect(await api.error(query)).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(api.internalErrors).toEqual([]);
});

it("says what is wrong with a variable", async () => {
  const query = `query ($t: GpsTime) { satellites(network: "net", from: $t) { id } }`;
  expect(await api.error(query, { t: "2021-02-30" })).toMatchObject({
    status: 400,
    code: "BAD_USER_INPUT",
    message: expect.stringContaining('"2021-02-30" is not a time'),
  });
});

it("lists a file that has not been read yet", async () => {
  await api.archive.addFiles("net", [{ name: "new.rnx", stream: [Buffer.from("text")] }]);
  const { network } = await api.data('{ network(id: "net") { files { nodes { name state } } } }');
  expect(network.files.nodes).toEqual([{ name: "new.rnx", state: "queued" }]);
});

it("answers for a network that has no data yet", async () => {
  const query = `{
    network(id: "net") { days latestTime day { date } activity { level } publishedStudy { title } }
    piercePoints(network: "net") { totalCount }
    trackColumns(network: "net") { count vtec }
  }`;
  expect(await api.data(query)).toEqual({
    network: { days: [], latestTime: null, day: null, activity: [], publishedStudy: null },
    piercePoints: { totalCount: 0 },
    trackColumns: { count: 0, vtec: [] },
  });
});
