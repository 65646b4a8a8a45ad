import { InputError } from "@ionoscope/gnss";
import { formatBytes } from "../limits";

/** Counts the memory that one file's observations take, before it is taken. */
export class MemoryBudget {
  private reservedBytes = 0;

  constructor(
    private readonly limitBytes: number,
    private readonly file: string,
  ) {}

  reserve(bytes: number): void {
    this.reservedBytes += bytes;
    if (this.reservedBytes <= this.limitBytes) return;
    throw new InputError(
      "LIMIT_EXCEEDED",
      `The observations to keep pass the limit of ${formatBytes(Math.max(0, this.limitBytes))}. ` +
        "Use a longer interval, or split the file or archive by day.",
      { file: this.file },
    );
  }
}
