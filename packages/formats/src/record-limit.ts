import { InputError } from "@ionoscope/gnss";

/** Short lines can make far more memory than they take bytes; each of these is about 150 MiB. */
const MOST_RECORDS = { ephemerides: 300_000, biases: 600_000 };

export function checkRecordCount(
  what: keyof typeof MOST_RECORDS,
  count: number,
  file: string,
  line: number,
): void {
  if (count <= MOST_RECORDS[what]) return;
  const reason = `It holds over ${MOST_RECORDS[what]} ${what}. Split the file by day.`;
  throw new InputError("LIMIT_EXCEEDED", reason, { file, line });
}
