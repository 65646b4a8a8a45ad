import { beforeAll, describe, expect, it } from "vitest";
import { askOverSocket, connect } from "./support/graphql-socket";
import { bearer, postQuery, serve, TOKEN, upload } from "./support/requests";

const READ_TOKEN = "a-token-for-reading-0123";
const create = (id) => `mutation { createNetwork(id: "${id}") { id } }`;
const networkIds = async (server, token) =>
  (await server.graphql("{ networks { id } }", {}, token)).networks.map(({ id }) => id);

async function expectNoWrite(server, token, uploadStatus = 401) {
  const overHttp = await postQuery(server, create("intruder"), bearer(token));
  expect(overHttp.status).toBe(401);
  expect((await overHttp.json()).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  const overSocket = await askOverSocket(server, create("intruder"), { token });
  expect(overSocket.errors[0].extensions.code).toBe("UNAUTHENTICATED");
  expect((await upload(server, "intruder", "a.rnx", "text", token)).status).toBe(uploadStatus);
  expect(await networkIds(server, token)).not.toContain("intruder");
}

describe("a server with a token for writing", () => {
  let server;
  beforeAll(async () => {
    const args = ["--cors-origin", "https://portal.example", "--log-level", "debug"];
    server = await serve(args, { IONOSCOPE_TOKEN: TOKEN });
  });

  it.each([
    ["no token", ""],
    ["a wrong token", "wrong"],
    ["the start of the token", TOKEN.slice(0, -1)],
    ["the token and more", `${TOKEN}4`],
  ])("takes no write with %s, over HTTP or WebSocket", (_, token) => expectNoWrite(server, token));

  it("takes writes with the token, over both", async () => {
    await server.graphql(create("http"), {}, TOKEN);
    await askOverSocket(server, create("socket"), { token: TOKEN });
    expect(await networkIds(server)).toEqual(["http", "socket"]);
  });

  it("takes no write with the token in the URL, and keeps it out of the log", async () => {
    const url = `${server.url}/networks/http/files/a.rnx?token=${TOKEN}`;
    expect((await fetch(url, { method: "PUT", body: "text" })).status).toBe(401);
    await expect.poll(server.log).toContain('"path":"/networks/http/files/a.rnx"');
    expect(server.log()).not.toContain(TOKEN);
  });

  it("refuses 500 aliases over both", async () => {
    const query = `{ ${Array.from({ length: 500 }, (_, i) => `a${i}: networks { id }`).join(" ")} }`;
    for (const answer of [
      await (await postQuery(server, query)).json(),
      await askOverSocket(server, query),
    ]) {
      expect(answer.errors[0].extensions.code).toBe("LIMIT_EXCEEDED");
      expect(answer.data).toBeUndefined();
    }
  });

  it("limits the subscriptions of one connection", async () => {
    const client = connect(server);
    const query = "subscription { newModels { __typename } }";
    const subscriptions = Array.from({ length: 21 }, () => client.iterate({ query }));
    await expect(subscriptions[20].next()).rejects.toMatchObject([
      { extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
    await client.dispose();
  });

  it("lets in pages of its own and the allowed origins only", async () => {
    const allowedFor = async (origin) => {
      const headers = { origin, "access-control-request-method": "POST" };
      const response = await fetch(`${server.url}/graphql`, { method: "OPTIONS", headers });
      return response.headers.get("access-control-allow-origin");
    };
    expect(await allowedFor("https://portal.example")).toBe("https://portal.example");
    expect(await allowedFor("https://other.example")).toBeNull();

    const ask = (origin) => askOverSocket(server, "{ __typename }", { origin });
    expect(await ask("https://portal.example")).toEqual({ data: { __typename: "Query" } });
    expect(await ask(server.url)).toEqual({ data: { __typename: "Query" } });
    expect((await ask("https://other.example")).refusal).toContain("403");
  });
});

describe("a server with a token for reading and none for writing", () => {
  let server;
  beforeAll(async () => {
    server = await serve([], { IONOSCOPE_READ_TOKEN: READ_TOKEN });
  });

  it("takes no write at all", () => expectNoWrite(server, READ_TOKEN, 403));

  it.each([
    "/graphql?query={__typename}",
    "/metrics?",
    "/networks/a/export?format=csv",
    "/networks/a/tiles.json?",
    "/networks/a/tiles/0/0/0.png?",
  ])("gives %s only with the token", async (path) => {
    const statusOf = async (suffix, token) => {
      const headers = { "content-type": "application/json", ...bearer(token) };
      return (await fetch(server.url + path + suffix, { headers })).status;
    };
    const allowed = path.startsWith("/networks") ? 404 : 200;
    expect([await statusOf(""), await statusOf("", "wrong"), await statusOf("&token=")]).toEqual([
      401, 401, 401,
    ]);
    expect([await statusOf("", READ_TOKEN), await statusOf(`&token=${READ_TOKEN}`)]).toEqual([
      allowed,
      allowed,
    ]);
  });

  it("answers no query without the token, over HTTP or WebSocket", async () => {
    expect((await postQuery(server, "{ __typename }")).status).toBe(401);
    expect(await askOverSocket(server, "{ __typename }")).toEqual({ closeCode: 4403 });
    expect(await askOverSocket(server, "{ __typename }", { token: READ_TOKEN })).toHaveProperty(
      "data",
    );
  });

  it("tells the page and a supervisor how it stands, without a token", async () => {
    expect(await (await fetch(`${server.url}/config.json`)).json()).toMatchObject({
      readRequiresToken: true,
      writesEnabled: false,
    });
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
  });
});

describe("the rate limit", () => {
  async function statuses(server, forwardedFor) {
    const found = [];
    for (const address of forwardedFor) {
      found.push(
        (await postQuery(server, "{ __typename }", { "x-forwarded-for": address })).status,
      );
    }
    return found;
  }

  it("ignores X-Forwarded-For without a trusted proxy, and counts WebSocket messages", async () => {
    const server = await serve(["--rate-limit", "4"]);
    expect(await statuses(server, ["192.0.2.1", "192.0.2.2"])).toEqual([200, 200]);
    // Connecting and greeting use up the rest.
    expect(await askOverSocket(server, "{ __typename }")).toEqual({ closeCode: 1013 });
    const refused = await postQuery(server, "{ __typename }", { "x-forwarded-for": "192.0.2.3" });
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    expect(server.log()).toContain("--trust-proxy");
  });

  it("counts each client behind a trusted proxy by the address that the proxy added", async () => {
    const server = await serve(["--rate-limit", "2", "--trust-proxy", "loopback"]);
    const claimed = ["192.0.2.1", "192.0.2.2", "192.0.2.3"];
    expect(
      await statuses(
        server,
        claimed.map((claim) => `${claim}, 198.51.100.7`),
      ),
    ).toEqual([200, 200, 429]);
    expect(await statuses(server, ["198.51.100.8"])).toEqual([200]);
  });
});
