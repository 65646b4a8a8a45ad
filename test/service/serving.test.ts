import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, it } from "vitest";
import { WebSocket } from "ws";
import { runCli, scratchFolder } from "../support/cli";
import { rawRequest, serve, TOKEN, upload } from "./support/requests";

const SCRIPT = `fetch("/__IONOSCOPE_BASE__/graphql");\n`.repeat(100);
const FILES = {
  "secret.txt": "outside",
  "web/index.html": '<a href="/__IONOSCOPE_BASE__/embed/">',
  "web/404.html": "lost",
  "web/embed/index.html": "embed",
  "web/_next/static/app.js": SCRIPT,
};

describe("a server under a base path", () => {
  const [siteDir, dataDir] = [scratchFolder(), scratchFolder()];
  let server;
  const get = (path, headers) => rawRequest(server, path, { headers });

  beforeAll(async () => {
    for (const [path, content] of Object.entries(FILES)) {
      mkdirSync(dirname(join(siteDir, path)), { recursive: true });
      writeFileSync(join(siteDir, path), content);
    }
    const args = [
      "--data",
      dataDir,
      "--base-path",
      "gnss/iono/",
      "--embed-parent",
      "https://portal.example",
    ];
    server = await serve(args, { IONOSCOPE_WEB_DIR: join(siteDir, "web") });
  });

  it("prints its address, and writes the base path into the pages", async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/gnss\/iono$/);
    expect(String((await get("/gnss/iono/")).body)).toBe('<a href="/gnss/iono/embed/">');
  });

  it.each([
    ["/", "/gnss/iono/"],
    ["/gnss/iono?network=a", "/gnss/iono/?network=a"],
    ["/gnss/iono/embed?network=a", "/gnss/iono/embed/?network=a"],
    ["/gnss/iono/graphql", "/gnss/iono/graphiql/"],
  ])("sends a browser from %s to %s", async (from, to) => {
    expect((await get(from, { accept: "text/html" })).headers.location).toBe(to);
  });

  it("lets the allowed parents frame the embed and nothing else", async () => {
    const ancestors = async (path) =>
      /frame-ancestors (.*)/.exec((await get(path)).headers["content-security-policy"])[1];
    expect(await ancestors("/gnss/iono/embed/")).toBe("'self' https://portal.example");
    expect(await ancestors("/gnss/iono/")).toBe("'self'");
  });

  it("compresses files as the client asks, and lets it keep them", async () => {
    const path = "/gnss/iono/_next/static/app.js";
    const expected = SCRIPT.replaceAll("/__IONOSCOPE_BASE__", "/gnss/iono");
    const [brotli, gzip, plain] = await Promise.all(
      ["gzip, deflate, br", "gzip, br;q=0", "identity"].map((accepted) =>
        get(path, { "accept-encoding": accepted }),
      ),
    );
    expect(
      [brotliDecompressSync(brotli.body), gunzipSync(gzip.body), plain.body].map(String),
    ).toEqual(Array(3).fill(expected));
    expect(brotli.headers).toMatchObject({
      "content-encoding": "br",
      "cache-control": expect.stringContaining("immutable"),
      vary: "Accept-Encoding",
    });
    expect((await get(path, { "if-none-match": plain.headers.etag })).status).toBe(304);
    expect((await get("/gnss/iono/")).headers["cache-control"]).toBe("no-cache");
  });

  it("compresses GraphQL's answers, and revalidates those asked for by GET", async () => {
    const path = "/gnss/iono/graphql?query={__schema{types{name}}}";
    const headers = { "content-type": "application/json", "accept-encoding": "gzip" };
    const answer = await get(path, headers);
    expect(JSON.parse(gunzipSync(answer.body)).data.__schema.types).toContainEqual({
      name: "Network",
    });
    expect((await get(path, { ...headers, "if-none-match": answer.headers.etag })).status).toBe(
      304,
    );
  });

  it.each([
    "../secret.txt",
    "%2e%2e/secret.txt",
    "embed/..%2f..%2fsecret.txt",
    "..%5csecret.txt",
    "a%00",
    "/embed",
  ])("finds nothing at %s", async (path) => {
    const { status, body } = await get(`/gnss/iono/${path}`, { accept: "text/html" });
    expect([status, String(body)]).toEqual([404, "lost"]);
  });

  it("refuses a malformed or oversized request in GraphQL's own form", async () => {
    const options = { method: "POST", headers: { "content-type": "application/json" } };
    for (const [sent, status] of [
      ["{", 400],
      [`"${"x".repeat(300_000)}"`, 413],
    ]) {
      const answer = await rawRequest(server, "/gnss/iono/graphql", options, sent);
      expect([answer.status, JSON.parse(answer.body).errors.length]).toEqual([status, 1]);
    }
  });

  it("answers a client that offers to upgrade to HTTP/2", async () => {
    const headers = { "content-type": "application/json", connection: "Upgrade", upgrade: "h2c" };
    const body = JSON.stringify({ query: "{ __typename }" });
    const answer = await rawRequest(
      server,
      "/gnss/iono/graphql",
      { method: "POST", headers },
      body,
    );
    expect(JSON.parse(answer.body)).toEqual({ data: { __typename: "Query" } });
  });

  it("makes a second server on its port say so, with no stack trace", async () => {
    const { port } = new URL(server.url);
    const { status, stderr } = await runCli(["serve", "--port", port, "--data", scratchFolder()]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      new RegExp(`^error: Port ${port} on 127.0.0.1 is in use\\..*--port\\.\n$`),
    );
  });

  it("is unhealthy without its folder, and names that only in its log", async () => {
    expect((await get("/healthz")).status).toBe(200);
    rmSync(dataDir, { recursive: true });
    const { status, body } = await get("/gnss/iono/healthz");
    expect(status).toBe(503);
    expect(String(body)).not.toContain(dataDir);
    await expect.poll(server.log).toContain("health check failed");
    const lines = server
      .log()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines.find(({ msg }) => msg === "health check failed").level).toBe("error");
  });
});

describe("stopping", () => {
  it("finishes an upload that is under way, tells WebSocket clients, and exits with 0", async () => {
    const server = await serve([], { IONOSCOPE_TOKEN: TOKEN });
    const socket = new WebSocket(`${server.url}/graphql`, "graphql-transport-ws");
    await once(socket, "open");
    socket.send('{"type":"connection_init"}');

    let stopped;
    async function* slowBody() {
      yield Buffer.from("before ");
      while ((await server.graphql("{ networks { id } }")).networks.length === 0)
        await setTimeout(20);
      stopped = server.stop();
      const [closeCode] = await once(socket, "close");
      yield Buffer.from(`after ${closeCode}`);
    }
    const response = await upload(server, "a", "note.txt", slowBody());
    expect(await response.json()).toMatchObject({
      sha256: createHash("sha256").update("before after 1001").digest("hex"),
    });
    expect(await stopped).toBe(0);
  });
});
