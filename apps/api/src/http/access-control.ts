import { createHash, timingSafeEqual } from "node:crypto";
import type { FastifyRequest } from "fastify";
import { HttpError } from "./http-error";

export interface Tokens {
  /** Allows writing and reading. Without it, writes are off. */
  writeToken?: string;
  /** Allows reading only. Without it, reading is public. */
  readToken?: string;
}

/** Equal-length digests, so that the time taken tells neither a token's length nor its start. */
function matches(offered: string | undefined, expected: string | undefined): boolean {
  if (!offered || !expected) return false;
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(offered), digest(expected));
}

export function bearerToken(authorization: unknown): string | undefined {
  if (typeof authorization !== "string") return undefined;
  return /^Bearer +(.+)$/i.exec(authorization.trim())?.[1];
}

/** Decides what a token allows, the same for HTTP and WebSocket. */
export class AccessControl {
  constructor(private readonly tokens: Tokens) {}

  get writesEnabled(): boolean {
    return Boolean(this.tokens.writeToken);
  }

  get readRequiresToken(): boolean {
    return Boolean(this.tokens.readToken);
  }

  mayWrite(token: string | undefined): boolean {
    return matches(token, this.tokens.writeToken);
  }

  mayRead(token: string | undefined): boolean {
    return !this.readRequiresToken || matches(token, this.tokens.readToken) || this.mayWrite(token);
  }

  /** A request hook. Links and map layers cannot send a header, so `?token=` counts here too. */
  readonly requireRead = async (request: FastifyRequest): Promise<void> => {
    const { token } = request.query as { token?: unknown };
    const inUrl = typeof token === "string" ? token : undefined;
    if (this.mayRead(bearerToken(request.headers.authorization) ?? inUrl)) return;
    throw new HttpError(
      "UNAUTHENTICATED",
      'This server needs a token for reading. Send it as "Authorization: Bearer TOKEN".',
    );
  };

  /** A request hook. */
  readonly requireWrite = async (request: FastifyRequest): Promise<void> => {
    if (!this.writesEnabled) {
      throw new HttpError(
        "WRITES_DISABLED",
        "Writing is off, because the server was started without IONOSCOPE_TOKEN.",
      );
    }
    if (this.mayWrite(bearerToken(request.headers.authorization))) return;
    throw new HttpError(
      "UNAUTHENTICATED",
      'Writing needs the server\'s token. Send it as "Authorization: Bearer TOKEN".',
    );
  };
}
