export type ArchiveErrorCode =
  | "NOT_FOUND"
  | "ALREADY_EXISTS"
  | "STORAGE_FULL"
  | "DATABASE_UNAVAILABLE"
  /** The folder or the database is not one that this release can use. Names server paths. */
  | "UNUSABLE_ARCHIVE";

/** A state of the archive that the user can put right. Shown without a stack trace. */
export class ArchiveError extends Error {
  override readonly name = "ArchiveError";
  readonly code: ArchiveErrorCode;

  constructor(code: ArchiveErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function storageFullError(cause: unknown): ArchiveError {
  return new ArchiveError(
    "STORAGE_FULL",
    "The disk that holds the archive is full. What was stored before is unharmed: free some space and try again.",
    { cause },
  );
}

export function unusableArchiveError(message: string, options?: ErrorOptions): ArchiveError {
  return new ArchiveError("UNUSABLE_ARCHIVE", message, options);
}

export function notPermittedError(cause: unknown): ArchiveError {
  return unusableArchiveError(
    "This user may not read and write the archive's folder. Check its owner and permissions, and that it is not mounted read-only.",
    { cause },
  );
}

/** The `code` of a system or driver error, such as `ENOENT`. */
export function errorCodeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
