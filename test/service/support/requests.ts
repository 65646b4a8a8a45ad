import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { afterAll, expect } from "vitest";
import { scratchFolder } from "../../support/cli";
import { startServer } from "../../support/server";

export const TOKEN = "a-token-for-writing-0123";

export const bearer = (token) => (token ? { authorization: `Bearer ${token}` } : {});

const running = [];
afterAll(() => Promise.all(running.map((server) => server.stop())));

/** A server that is stopped when the test file ends, on a new archive unless `args` name one. */
export async function serve(args = [], env = {}) {
  running.push(await startServer(["--data", scratchFolder(), ...args], env));
  return running.at(-1);
}

export const postQuery = (server, query, headers = {}) =>
  fetch(`${server.url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ query }),
  });

export const upload = (server, network, name, body, token = TOKEN) =>
  fetch(`${server.url}/networks/${network}/files/${encodeURIComponent(name)}`, {
    method: "PUT",
    headers: bearer(token),
    body,
    duplex: "half",
  });

/** Unlike fetch, this neither tidies the path nor unpacks the answer. */
export const rawRequest = (server, path, options = {}, body = undefined) =>
  new Promise((resolve, reject) => {
    const { hostname, port } = new URL(server.url);
    request({ hostname, port, path, agent: false, ...options }, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: await buffer(response),
      }),
    )
      .on("error", reject)
      .end(body);
  });

export const eventually = (read) => expect.poll(read, { timeout: 150_000, interval: 100 });
