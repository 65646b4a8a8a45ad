/** The same codes as in GraphQL's errors, and some that only HTTP has. */
const STATUS_BY_CODE = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  WRITES_DISABLED: 403,
  FORBIDDEN_ORIGIN: 403,
  NOT_FOUND: 404,
  NO_DATA: 404,
  LIMIT_EXCEEDED: 413,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  BUSY: 503,
  DATABASE_UNAVAILABLE: 503,
  UNHEALTHY: 503,
  STORAGE_FULL: 507,
} as const;

export type HttpErrorCode = keyof typeof STATUS_BY_CODE;

export function isHttpErrorCode(code: unknown): code is HttpErrorCode {
  return typeof code === "string" && code in STATUS_BY_CODE;
}

/** A refusal whose message is written for the client. */
export class HttpError extends Error {
  override readonly name = "HttpError";

  constructor(
    readonly code: HttpErrorCode,
    message: string,
    readonly statusCode: number = STATUS_BY_CODE[code],
  ) {
    super(message);
  }
}
