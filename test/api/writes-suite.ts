import { parseGpsTime } from "@ionoscope/gnss";
import { createSimulation, spreadStations } from "@ionoscope/simulator";
import { subscribe } from "graphql";
import { expect, it, vi } from "vitest";

const WRITER = { canWrite: true };
const POSITION = "position: { latitude: 1, longitude: 2 }";
const MUTATIONS = {
  createNetwork: '(id: "new") { id }',
  renameNetwork: '(id: "fiji", name: "x") { id }',
  deleteNetwork: '(id: "fiji")',
  reprocess: '(network: "fiji")',
  createStation: `(network: "fiji", code: "NEW1", ${POSITION}) { code }`,
  renameStation: '(network: "fiji", code: "S001", name: "x") { code }',
  moveStation: `(network: "fiji", code: "S001", ${POSITION}) { code }`,
  deleteStation: '(network: "fiji", code: "S001")',
  deleteFile: '(id: "1")',
};

function shortRun(date) {
  const span = { startGps: parseGpsTime(date), endGps: parseGpsTime(date) + 3600 };
  return createSimulation({ span, intervalSeconds: 60, stations: spreadStations(1) });
}

export function writesSuite(api) {
  const write = (fields) => api.data(`mutation { ${fields} }`, {}, WRITER);

  it("are all refused without the token, over HTTP and WebSocket", async () => {
    const fields = api.service.schema.getMutationType().getFields();
    expect(Object.keys(MUTATIONS).sort()).toEqual(Object.keys(fields).sort());
    const state =
      "{ canWrite networks { id name stations { code name latitude } jobCounts { queued } } }";
    const before = await api.data(state);
    for (const [name, rest] of Object.entries(MUTATIONS)) {
      const query = `mutation { ${name}${rest} }`;
      expect(await api.error(query)).toMatchObject({ status: 401, code: "UNAUTHENTICATED" });
      const [error] = api.service.prepareOperation({ query }, { canWrite: false });
      expect(error.extensions.code).toBe("UNAUTHENTICATED");
    }
    expect(await api.data(state)).toEqual({ ...before, canWrite: false });
  });

  it("create, rename and delete, each seeing the one before", async () => {
    const name = "<script>哈尔滨'; --";
    expect(
      await write(`
        createNetwork(id: "lab") { name stations { code } }
        createStation(network: "lab", code: "roof", ${POSITION}) { code network { stations { code } } }
        renameStation(network: "lab", code: "roof", name: ${JSON.stringify(name)}) { name }
        moveStation(network: "lab", code: "roof", position: { latitude: 3, longitude: 190 }) { longitude }
        renameNetwork(id: "lab", name: "Lab") { name stations { name } }`),
    ).toEqual({
      createNetwork: { name: "lab", stations: [] },
      createStation: { code: "ROOF", network: { stations: [{ code: "ROOF" }] } },
      renameStation: { name },
      moveStation: { longitude: -170 },
      renameNetwork: { name: "Lab", stations: [{ name }] },
    });
    const codeOf = async (fields) => (await api.error(`mutation { ${fields} }`, {}, WRITER)).code;
    expect(await codeOf('createNetwork(id: "lab") { id }')).toBe("ALREADY_EXISTS");
    expect(await codeOf('createNetwork(id: "../x") { id }')).toBe("BAD_USER_INPUT");
    expect(await codeOf('moveStation(network: "lab", code: "ROOF") { code }')).toBe(
      "BAD_USER_INPUT",
    );
    await write('deleteStation(network: "lab", code: "ROOF")');
    expect(await codeOf('deleteStation(network: "lab", code: "ROOF")')).toBe("NOT_FOUND");
    await write('deleteNetwork(id: "lab")');
    expect(await api.data('{ network(id: "lab") { id } }')).toEqual({ network: null });
  });

  it("treat a NUL in an id as any other unknown id", async () => {
    const query = `query ($id: ID!) { model(id: $id) { id } file(id: $id) { id } network(id: $id) { id } }`;
    expect(await api.data(query, { id: "a\0" })).toEqual({
      model: null,
      file: null,
      network: null,
    });
    const rename = `mutation ($id: ID!) { renameNetwork(id: $id, name: "x") { id } }`;
    expect(await api.error(rename, { id: "a\0" }, WRITER)).toMatchObject({ code: "NOT_FOUND" });
  });

  it("announce new models to the network's subscribers, with fresh data each time", async () => {
    await write('createNetwork(id: "live") { id }');
    const listen = (network) =>
      subscribe(
        api.service.prepareOperation(
          {
            query: `subscription { newModels(network: "${network}") { date network { days } models { network { id } } } }`,
          },
          { canWrite: false },
        ),
      );
    const [events, others] = [await listen("live"), await listen("fiji")];
    const [first, unrelated] = [events.next(), others.next()];
    await api.ingest("live", shortRun("2007-09-19"));
    let { newModels } = (await first).value.data;
    expect(newModels).toMatchObject({ date: "2007-09-19", network: { days: ["2007-09-19"] } });
    expect(newModels.models[0].network.id).toBe("live");
    await api.ingest("live", shortRun("2007-09-22"));
    while (newModels.date !== "2007-09-22") ({ newModels } = (await events.next()).value.data);
    expect(newModels.network.days).toEqual(["2007-09-19", "2007-09-22"]);
    await Promise.all([events.return(), others.return()]);
    expect((await unrelated).done).toBe(true);
  });

  it("show a lone station's models as the network's", async () => {
    const { network } = await api.data(`{ network(id: "live") {
      day { kinds } surface(kind: plane) { grid(time: "2007-09-22T00:30:00", columns: 3) { max } }
    } }`);
    expect(network.day.kinds).toEqual(expect.arrayContaining(["plane", "kriging"]));
    expect(network.surface.grid.max).toBeGreaterThan(0);
  });

  it("queue the days that are to be reprocessed", async () => {
    const { reprocess } = await write('reprocess(network: "live", from: "2007-09-22")');
    const { network } = await api.data(
      '{ network(id: "live") { jobs(states: [queued]) { nodes { date } } } }',
    );
    expect(reprocess).toBeGreaterThan(0);
    expect(network.jobs.nodes).toEqual(Array(reprocess).fill({ date: "2007-09-22" }));
  });

  it("mask a failure, paths and all, and report it to the operator", async () => {
    const [day] = await api.archive.listStationDays("live");
    const lost = {
      ...day,
      tracks: { ...day.tracks, key: "lost", path: `${day.tracks.path}.lost` },
    };
    const listStationDays = vi.spyOn(api.archive, "listStationDays").mockResolvedValue([lost]);
    const answer = await api.answer('{ piercePoints(network: "live") { totalCount } }');
    listStationDays.mockRestore();
    expect(answer.errors).toMatchObject([
      { path: ["piercePoints"], extensions: { code: "INTERNAL_SERVER_ERROR" } },
    ]);
    expect(JSON.stringify(answer)).not.toContain(api.location.dataDir);
    expect(api.internalErrors.map(String)).toEqual([expect.stringContaining(api.location.dataDir)]);
  });
}
