import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { HttpError } from "./http-error";
import type { RouteContext } from "./route-context";

type UploadRequest = FastifyRequest<{ Params: { network: string; name: string } }>;

function checkBody({ headers }: UploadRequest, limitBytes: number): void {
  if (headers["content-type"]?.startsWith("multipart/")) {
    throw new HttpError(
      "BAD_USER_INPUT",
      "Send the file itself as the request's body, not a form: curl --upload-file FILE.",
    );
  }
  const sizeBytes = Number(headers["content-length"]);
  if (sizeBytes > limitBytes) {
    throw new HttpError(
      "LIMIT_EXCEEDED",
      `The file has ${sizeBytes} bytes, and this server takes at most ${limitBytes}.`,
    );
  }
}

/** One file a request, streamed into the archive. It is answered once the file is safe on disk. */
export async function uploadRoutes(
  app: FastifyInstance,
  { archive, settings, access, limitRate }: RouteContext,
): Promise<void> {
  async function upload(request: UploadRequest, reply: FastifyReply): Promise<FastifyReply> {
    const { network } = request.params;
    checkBody(request, settings.uploadLimitBytes);
    await archive.ensureNetwork(network);
    const [{ id, name, sizeBytes, sha256, state }] = await archive.addFiles(network, [
      {
        name: request.params.name,
        // Giving up on the body must leave the connection open for the refusal.
        stream: request.raw.iterator({ destroyOnReturn: false }),
        maxBytes: settings.uploadLimitBytes,
      },
    ]);
    request.log.info({ network, file: name, sizeBytes, client: request.ip }, "file uploaded");
    return reply.code(202).send({ id, network, name, sizeBytes, sha256, state });
  }

  await app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", (_request, _body, done) => done(null));
    scope.route({
      method: ["PUT", "POST"],
      url: `${settings.basePath}/networks/:network/files/:name`,
      onRequest: [limitRate, access.requireWrite],
      handler: upload,
    });
  });
}
