import { createClient } from "graphql-ws";
import { WebSocket } from "ws";

export function connect(server, { token, origin } = {}) {
  return createClient({
    url: `${server.url.replace("http", "ws")}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { origin });
      }
    },
    connectionParams: token ? { authorization: `Bearer ${token}` } : undefined,
    retryAttempts: 0,
  });
}

/** One operation on a connection of its own: `{data}`, `{errors}`, `{closeCode}` or `{refusal}`. */
export async function askOverSocket(server, query, options) {
  const client = connect(server, options);
  try {
    return (await client.iterate({ query }).next()).value;
  } catch (failure) {
    if (Array.isArray(failure)) return { errors: failure };
    return failure.code ? { closeCode: failure.code } : { refusal: failure.message };
  } finally {
    await client.dispose().catch(() => {});
  }
}
