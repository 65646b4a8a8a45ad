import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { scratchFolder } from "../support/cli";
import { freePort } from "../support/postgres";
import { describeIfAvailable } from "../support/shared-data";
import { askOverSocket } from "./support/graphql-socket";
import { findProgram } from "./support/programs";
import { postQuery, rawRequest, serve, TOKEN, upload } from "./support/requests";

const manual = readFileSync(join(import.meta.dirname, "../../docs/operating.md"), "utf8");

describeIfAvailable(
  findProgram("nginx"),
  "nginx is not installed",
  "the manual's nginx set-up",
  () => {
    const folder = scratchFolder();
    let nginx;
    let proxy;

    beforeAll(async () => {
      const flags = /^ionoscope serve (--base-path .*)/m.exec(manual)[1].split(" ");
      const args = [...flags, "--rate-limit", "20"];
      const server = await serve(args, { IONOSCOPE_TOKEN: TOKEN });
      const port = await freePort();
      const site = /```nginx\n(.*?)```/s
        .exec(manual)[1]
        .replace("listen 80", `listen 127.0.0.1:${port}`)
        .replace("127.0.0.1:4000", new URL(server.url).host);
      const scratchPaths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
        (use) => `${use}_temp_path ${use};`,
      );
      writeFileSync(
        join(folder, "nginx.conf"),
        `daemon off; master_process off; pid pid; events {} http { access_log off; ${scratchPaths.join(" ")}\n${site} }`,
      );
      nginx = spawn(findProgram("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
        stdio: "inherit",
      });
      proxy = { url: `http://127.0.0.1:${port}/ionosphere` };
      await vi.waitFor(() => fetch(`${proxy.url}/healthz`), { timeout: 30_000 });
    });
    afterAll(async () => {
      if (nginx?.kill()) await once(nginx, "exit");
    });

    it("passes on pages, queries, WebSocket and uploads, but not the metrics", async () => {
      expect((await fetch(`${proxy.url}/graphiql`)).url).toBe(`${proxy.url}/graphiql/`);
      expect((await upload(proxy, "a", "large.txt", new Uint8Array(2_000_000))).status).toBe(202);
      const [query, answer] = ["{ networks { id } }", { data: { networks: [{ id: "a" }] } }];
      expect(await (await postQuery(proxy, query)).json()).toEqual(answer);
      expect(await askOverSocket(proxy, query, { origin: new URL(proxy.url).origin })).toEqual(
        answer,
      );
      expect((await fetch(`${proxy.url}/metrics`)).status).toBe(404);
    });

    it("limits each visitor on their own, whoever they claim to be", async () => {
      const statusFrom = async (localAddress, claim) => {
        const headers = {
          "content-type": "application/json",
          "x-forwarded-for": `192.0.2.${claim}`,
        };
        return (
          await rawRequest(proxy, "/ionosphere/graphql?query={__typename}", {
            headers,
            localAddress,
          })
        ).status;
      };
      const statuses = [];
      for (let claim = 1; claim <= 21; claim++) statuses.push(await statusFrom("127.0.0.2", claim));
      expect(statuses).toEqual([...Array(20).fill(200), 429]);
      expect(await statusFrom("127.0.0.3", 1)).toBe(200);
    });
  },
);
