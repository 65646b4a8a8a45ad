import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createSimulation, HARBIN_DAY, simulatedFiles, spreadStations } from "@ionoscope/simulator";
import { beforeAll, describe, expect, it } from "vitest";
import { zip } from "../formats/support/packers";
import { scratchFolder } from "../support/cli";
import { connect } from "./support/graphql-socket";
import { bearer, eventually, serve, TOKEN, upload } from "./support/requests";

const LIMIT_BYTES = 3_000_000;
const span = { startGps: HARBIN_DAY.startGps, endGps: HARBIN_DAY.startGps + 2 * 3600 };
const simulated = [...simulatedFiles(createSimulation({ span, stations: spreadStations(1) }))];
const textOf = (pattern) => [...simulated.find(({ name }) => pattern.test(name)).chunks].join("");
const [observations, orbits] = [textOf(/\.rnx$/i), textOf(/\.sp3$/i)];

describe("files that arrive at a running server", () => {
  const [rootDir, watchedDir] = [scratchFolder(), scratchFolder()];
  let server;
  beforeAll(async () => {
    const args = [
      "--data",
      join(rootDir, "a/data"),
      "--upload-limit",
      "3MB",
      "--watch",
      `watched=${watchedDir}`,
    ];
    server = await serve(args, { IONOSCOPE_TOKEN: TOKEN });
    writeFileSync(join(watchedDir, "orbits.sp3"), orbits);
  });

  async function filesOf(id) {
    const query =
      "query ($id: ID!) { network(id: $id) { files { nodes { name state problems { code reason } } } } }";
    return (await server.graphql(query, { id })).network?.files.nodes ?? [];
  }

  it("models a zip whose members are named ../x, announces it, and writes nothing outside", async () => {
    const client = connect(server);
    const announced = client
      .iterate({ query: "subscription { newModels { network { id } } }" })
      .next();
    await client.iterate({ query: "{ __typename }" }).next();

    const packed = zip({ "../x": observations, "../../../y": orbits });
    const response = await upload(server, "zipped", "../../day.zip", packed);
    expect(response.status).toBe(202);
    expect(await response.json()).toMatchObject({ name: "day.zip", sizeBytes: packed.length });
    expect((await announced).value.data.newModels.network.id).toBe("zipped");
    await client.dispose();

    const paths = readdirSync(rootDir, { recursive: true });
    expect(paths.filter((path) => !path.startsWith(join("a", "data")))).toEqual(["a"]);
    expect(paths.filter((path) => /\b(x|y|day\.zip)$/.test(path))).toEqual([]);
  });

  it("refuses an archive that unpacks past the limit, and names no server path", async () => {
    // 2 GiB of blank lines, at some 800 bytes for each byte sent.
    const blanks = gzipSync(`${" ".repeat(2 ** 15 - 1)}\n`.repeat(2 ** 5));
    const bomb = Buffer.concat([gzipSync(observations), ...Array(2048).fill(blanks)]);
    expect((await upload(server, "bomb", "bomb.gz", bomb)).status).toBe(202);
    await eventually(() => filesOf("bomb")).toMatchObject([
      { state: "failed", problems: [{ code: "LIMIT_EXCEEDED" }] },
    ]);
    expect(JSON.stringify(await filesOf("bomb"))).not.toContain(rootDir);
  });

  it("refuses a file over the size limit, declared or not, and keeps nothing of it", async () => {
    async function* undeclared() {
      for (let sent = 0; sent < 2 * LIMIT_BYTES; sent += 65_536) yield new Uint8Array(65_536);
    }
    for (const body of [new Uint8Array(LIMIT_BYTES + 1), undeclared()]) {
      const response = await upload(server, "large", "large.rnx", body);
      expect([response.status, (await response.json()).error.code]).toEqual([
        413,
        "LIMIT_EXCEEDED",
      ]);
    }
    expect(await filesOf("large")).toEqual([]);
  });

  it("says what is wrong with a form and with a network's id", async () => {
    const body = new FormData();
    body.set("file", new Blob([orbits]));
    const url = `${server.url}/networks/a/files/a.sp3`;
    const form = await fetch(url, { method: "POST", headers: bearer(TOKEN), body });
    expect((await form.json()).error.message).toContain("not a form");
    const badId = await upload(server, "..%2Fa", "a.sp3", orbits);
    expect([badId.status, (await badId.json()).error.code]).toEqual([400, "BAD_USER_INPUT"]);
  });

  it("takes files from a watched folder", async () => {
    await eventually(() => filesOf("watched")).toMatchObject([
      { name: "orbits.sp3", state: "done" },
    ]);
  });

  it("counts requests by route, and jobs, for Prometheus", async () => {
    const metrics = await (await fetch(`${server.url}/metrics`)).text();
    expect(metrics).toContain(
      'ionoscope_http_request_duration_seconds_count{method="PUT",route="/networks/:network/files/:name",status="413"} 2',
    );
    expect(metrics).toMatch(/^ionoscope_jobs\{state="done"\} [1-9]/m);
    const ageYears =
      /^ionoscope_data_age_seconds\{network="zipped"\} (\S+)/m.exec(metrics)[1] / 31_557_600;
    expect(ageYears).toBeCloseTo((Date.now() - Date.parse("2007-09-19")) / 31_557_600_000, 2);
  });
});
