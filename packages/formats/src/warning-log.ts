import { describeAt } from "@ionoscope/gnss";

const MOST_REASONS = 50;

/** Counts warnings by reason, so that a file with a million faults gives a short list. */
export class WarningLog {
  private readonly reasons = new Map<string, { firstLine?: number; count: number }>();

  constructor(private readonly file: string) {}

  /** `reason` is one clause with no full stop: "skipped a record with a bad date". */
  add(reason: string, lineNumber?: number): void {
    const hasRoom = this.reasons.size < MOST_REASONS || this.reasons.has(reason);
    const key = hasRoom ? reason : "further faults";
    const known = this.reasons.get(key);
    if (known) known.count++;
    else this.reasons.set(key, { firstLine: lineNumber, count: 1 });
  }

  list(): string[] {
    return [...this.reasons].map(([reason, { firstLine, count }]) =>
      describeAt(
        { file: this.file, line: firstLine },
        count === 1 ? reason : `${reason} (${count} times)`,
      ),
    );
  }
}
