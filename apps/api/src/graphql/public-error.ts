import { ArchiveError } from "@ionoscope/archive";
import { InputError, type InputErrorCode } from "@ionoscope/gnss";
import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { ApiError, type ApiErrorCode } from "./api-error";

const CODES_OF_INPUT_ERRORS: Partial<Record<InputErrorCode, ApiErrorCode>> = {
  BAD_VALUE: "BAD_USER_INPUT",
  LIMIT_EXCEEDED: "LIMIT_EXCEEDED",
};

/** What a client may see of an error. One that we did not foresee is reported and masked. */
export function publicError(
  error: unknown,
  onInternalError: (error: unknown) => void,
): GraphQLFormattedError {
  const located = error instanceof GraphQLError ? error : undefined;
  const cause = located?.originalError ?? error;
  const shown = (code: string, message: string): GraphQLFormattedError => ({
    ...located?.toJSON(),
    message,
    extensions: { code },
  });

  // Without a path, it is about the request itself: its syntax, its variables or a limit.
  if (located && (cause instanceof ApiError || (!located.path && cause instanceof GraphQLError))) {
    const { http: _status, ...extensions } = located.extensions;
    return { ...located.toJSON(), extensions: { code: "BAD_USER_INPUT", ...extensions } };
  }
  if (cause instanceof InputError && cause.problem.code !== "UNREADABLE") {
    return shown(CODES_OF_INPUT_ERRORS[cause.problem.code] ?? "NO_DATA", cause.problem.reason);
  }
  if (cause instanceof ArchiveError && cause.code !== "UNUSABLE_ARCHIVE") {
    if (cause.code === "STORAGE_FULL" || cause.code === "DATABASE_UNAVAILABLE") {
      onInternalError(cause);
    }
    return shown(cause.code, cause.message);
  }
  onInternalError(cause);
  return shown("INTERNAL_SERVER_ERROR", "The server failed. Its log says why.");
}
