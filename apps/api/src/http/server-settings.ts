import type { Tokens } from "./access-control";

export type Basemap = { styleUrl: string } | { tileUrl: string; attribution: string };

export interface ServerSettings extends Tokens {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Empty, or segments that each begin with a slash: `/gnss/ionosphere`. */
  basePath: string;
  /** Addresses or CIDR ranges of the proxies whose `X-Forwarded-*` headers are believed. */
  trustedProxies: string[];
  /** For each client address; 0 for no limit. */
  requestsPerMinute: number;
  uploadLimitBytes: number;
  /** Origins, or `*`, whose pages may call the API. */
  corsOrigins: string[];
  /** Origins, or `*`, whose pages may frame `/embed`. */
  embedParents: string[];
  basemap: Basemap | null;
  /** The built map and GraphiQL. */
  webDir: string;
  graphiqlDir: string;
  version: string;
}
