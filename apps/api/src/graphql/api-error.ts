import { GraphQLError } from "graphql";

export type ApiErrorCode =
  | "BAD_USER_INPUT"
  | "NOT_FOUND"
  | "ALREADY_EXISTS"
  | "NO_DATA"
  | "FIT_REFUSED"
  | "UNAUTHENTICATED"
  | "LIMIT_EXCEEDED"
  | "BUSY";

/** An error whose message is meant for the client. Any other error is masked. */
export class ApiError extends GraphQLError {
  constructor(code: ApiErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message, { extensions: { code, ...details } });
  }
}

export function checkRange(name: string, value: number, lowest: number, highest: number): number {
  if (value >= lowest && value <= highest) return value;
  throw new ApiError(
    "BAD_USER_INPUT",
    `${name} must be from ${lowest} to ${highest}, not ${value}.`,
  );
}

/** `what` is plural, as in "has 7 aliases". */
export function checkLimit(count: number, limit: number, what: string, remedy: string): void {
  if (count <= limit) return;
  throw new ApiError(
    "LIMIT_EXCEEDED",
    `This asks for ${Math.ceil(count)} ${what}, and the limit is ${limit}. ${remedy}`,
  );
}

export function writeRefusal(): ApiError {
  return new ApiError(
    "UNAUTHENTICATED",
    'Writing needs the server\'s token, sent as "Authorization: Bearer TOKEN". A server that was started without IONOSCOPE_TOKEN takes no writes.',
  );
}
