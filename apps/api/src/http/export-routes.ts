import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import type { FastifyInstance } from "fastify";
import { exportFileName } from "../exports/export-file-name";
import { EXPORT_FILE_TYPES } from "../exports/export-formats";
import { parseExportRequest } from "../exports/export-request";
import { ExportThreads } from "../exports/export-threads";
import { type ExportLimits, planExport } from "../exports/plan-export";
import { negotiateEncoding } from "./compressible-body";
import type { RouteContext } from "./route-context";

const URL_EXPORT_LIMITS: ExportLimits = { maxGridValues: 5_000_000, maxStationDays: 2000 };

export function exportRoutes(
  app: FastifyInstance,
  { archive, settings, access, limitRate }: RouteContext,
  exportWorkerUrl: URL,
): void {
  const threads = new ExportThreads(exportWorkerUrl);

  app.route<{ Params: { network: string }; Querystring: Record<string, unknown> }>({
    method: ["GET", "HEAD"],
    url: `${settings.basePath}/networks/:network/export`,
    onRequest: [limitRate, access.requireRead],
    async handler(request, reply) {
      const { token: _, ...query } = request.query;
      const wanted = parseExportRequest(query);
      const plan = await planExport(archive, request.params.network, wanted, URL_EXPORT_LIMITS);
      const { mediaType, packed } = EXPORT_FILE_TYPES[wanted.format];
      reply
        .type(mediaType)
        .header("content-disposition", `attachment; filename="${exportFileName(plan)}"`)
        .header("cache-control", "private, no-cache");
      if (request.method === "HEAD") return reply.send(Readable.from([]));
      const content = threads.open(plan);
      if (packed || !negotiateEncoding(request, reply, ["gzip"])) return reply.send(content);
      // A failure reaches Fastify through the last stream.
      return reply.send(pipeline(content, createGzip({ level: 3 }), () => {}));
    },
  });
}
