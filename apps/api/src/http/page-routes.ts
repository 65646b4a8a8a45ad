import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { HttpError } from "./http-error";
import { pagePolicy } from "./page-policy";
import type { ServerSettings } from "./server-settings";
import { StaticFolder } from "./static-folder";

type PageRequest = FastifyRequest<{ Params: { "*": string } }>;

/** The map and GraphiQL. They hold no data, so they need no token and are not rate limited. */
export function pageRoutes(app: FastifyInstance, settings: ServerSettings): void {
  const { basePath } = settings;
  const web = new StaticFolder(settings.webDir, basePath);
  const graphiql = new StaticFolder(settings.graphiqlDir, basePath);

  const redirectToFolder = (
    path: string,
    request: FastifyRequest,
    reply: FastifyReply,
  ): FastifyReply => {
    const query = /\?.*/.exec(request.url)?.[0] ?? "";
    return reply.redirect(`${basePath}${encodeURI(path)}/${query}`, 308);
  };

  const serveFrom = (folder: StaticFolder, mount: string) =>
    async function servePage(request: PageRequest, reply: FastifyReply): Promise<FastifyReply> {
      const asked = request.params["*"];
      const path = asked === "" || asked.endsWith("/") ? `${asked}index.html` : asked;
      if (path.endsWith(".html"))
        reply.header("content-security-policy", pagePolicy(path, settings));
      // Portals load the custom element from their own origin.
      else reply.header("access-control-allow-origin", "*");
      if (await folder.send(path, request, reply)) return reply;
      if ((await folder.modifiedMs(`${asked}/index.html`)) !== undefined) {
        return redirectToFolder(`${mount}/${asked}`, request, reply);
      }
      const wantsPage = request.headers.accept?.includes("text/html");
      reply.code(404).header("content-security-policy", pagePolicy("404.html", settings));
      if (wantsPage && (await web.send("404.html", request, reply))) return reply;
      throw new HttpError("NOT_FOUND", "There is nothing at this address.");
    };

  app.get(`${basePath}/*`, serveFrom(web, ""));
  app.get(`${basePath}/graphiql/*`, serveFrom(graphiql, "/graphiql"));
  app.get(`${basePath}/graphiql`, (request, reply) =>
    redirectToFolder("/graphiql", request, reply),
  );
  for (const path of basePath === "" ? [] : ["/", basePath]) {
    app.get(path, (request, reply) => redirectToFolder("", request, reply).code(302));
  }
}
