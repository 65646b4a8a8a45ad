import { spawn } from "node:child_process";
import { once } from "node:events";
import { join, resolve } from "node:path";

// Not taken from ./cli, which needs vitest: the benchmarks use this file too.
export const cliPath = resolve(
  process.env.IONOSCOPE_TEST_DIST ?? join(import.meta.dirname, "../../dist"),
  "ionoscope.cjs",
);

/**
 * Starts the built `serve` and waits until it answers. Unless `args` say otherwise, it takes a free
 * port and has no rate limit. `url` includes the base path and has no final slash.
 */
export async function startServer(
  args: string[],
  env: Record<string, string> = {},
  command = cliPath,
) {
  const unset = { DATABASE_URL: "", IONOSCOPE_TOKEN: "", IONOSCOPE_READ_TOKEN: "" };
  const child = spawn(
    process.execPath,
    [command, "serve", "--port", "0", "--rate-limit", "0", ...args],
    { env: { ...process.env, ...unset, ...env }, stdio: ["ignore", "pipe", "pipe"] },
  );
  const killChild = () => child.kill("SIGKILL");
  process.once("exit", killChild);
  const exited = once(child, "close").finally(() => process.off("exit", killChild));
  let [output, log] = ["", ""];
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const url = await new Promise<string>((found, failed) => {
    child.stdout.on("data", (chunk) => {
      output += chunk;
      const match = /(http:\/\/\S+)\/\s/.exec(output);
      if (match) found(match[1]);
    });
    exited.then(([status]) => failed(new Error(`serve ended with ${status}:\n${log}`)));
  });

  return {
    url,
    pid: child.pid as number,
    /** Its standard error so far. */
    log: () => log,
    /** Gives `data`, and throws if the answer has errors. */
    async graphql(query: string, variables?: object, token?: string) {
      const response = await fetch(`${url}/graphql`, {
        method: "POST",
        headers: {
          "content-type": "application/json",
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors } = JSON.parse(await response.text());
      if (errors) throw new Error(JSON.stringify(errors));
      return data;
    },
    /** Gives the exit status, or the signal that ended it. */
    async stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      const [status, endingSignal] = await exited;
      return status ?? endingSignal;
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
