import type { Archive } from "@ionoscope/archive";
import { gpsFromDate, SECONDS_PER_DAY } from "@ionoscope/gnss";
import type { FastifyInstance } from "fastify";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

/** Times the app's requests, and reads the archive's state whenever the metrics are fetched. */
export function collectServerMetrics(app: FastifyInstance, archive: Archive): Registry {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const durations = new Histogram({
    name: "ionoscope_http_request_duration_seconds",
    help: "Time from a request's arrival to the end of its response.",
    labelNames: ["method", "route", "status"],
    buckets: [0.002, 0.01, 0.05, 0.2, 1, 5, 30],
    registers,
  });
  app.addHook("onResponse", async (request, reply) => {
    // The route's pattern, not the URL: clients must not be able to add series.
    const route = request.routeOptions.url ?? "none";
    durations.observe(
      { method: request.method, route, status: reply.statusCode },
      reply.elapsedTime / 1000,
    );
  });

  new Gauge({
    name: "ionoscope_websocket_connections",
    help: "Open WebSocket connections.",
    registers,
    collect(): void {
      this.set(app.websocketServer.clients.size);
    },
  });
  new Gauge({
    name: "ionoscope_jobs",
    help: "Processing jobs in the archive, by state.",
    labelNames: ["state"],
    registers,
    async collect(): Promise<void> {
      for (const [state, count] of Object.entries(await archive.countJobs())) {
        this.set({ state }, count);
      }
    },
  });
  new Gauge({
    name: "ionoscope_data_age_seconds",
    help: "Time since a network's newest processed sample was observed.",
    labelNames: ["network"],
    registers,
    async collect(): Promise<void> {
      const ages = new Map<string, number>();
      for (const { id, lastDayGps } of await archive.listNetworks()) {
        if (lastDayGps === null) continue;
        const window = { startGps: lastDayGps, endGps: lastDayGps + SECONDS_PER_DAY };
        const [day] = await archive.listDays(id, window);
        if (day) ages.set(id, gpsFromDate(new Date()) - day.span.endGps);
      }
      this.reset();
      for (const [network, ageSeconds] of ages) this.set({ network }, ageSeconds);
    },
  });
  return registry;
}
