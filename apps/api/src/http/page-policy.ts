import type { ServerSettings } from "./server-settings";

/** The Content-Security-Policy of a page, whose `path` is relative to the base path. */
export function pagePolicy(
  path: string,
  { embedParents, basemap }: Pick<ServerSettings, "embedParents" | "basemap">,
): string {
  // A basemap style may name any host for its tiles, sprites and glyphs.
  const basemapHosts = basemap ? " https: http:" : "";
  const parents = path.startsWith("embed/") ? embedParents : [];
  return [
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    `img-src 'self' data: blob:${basemapHosts}`,
    `connect-src 'self' data: blob:${basemapHosts}`,
    "object-src 'none'",
    "base-uri 'self'",
    "form-action 'self'",
    `frame-ancestors ${["'self'", ...parents].join(" ")}`,
  ].join("; ");
}
