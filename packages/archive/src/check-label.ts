import { InputError } from "@ionoscope/gnss";

const MAX_LABEL_LENGTH = 200;

/** A name for people to read. It is stored as it is, and whoever shows it must escape it. */
export function checkLabel(label: string, what: string): string {
  const trimmed = label.trim();
  if (trimmed !== "" && trimmed.length <= MAX_LABEL_LENGTH && !/[\p{Cc}\p{Cs}]/u.test(trimmed)) {
    return trimmed;
  }
  throw new InputError(
    "BAD_VALUE",
    `A ${what} has 1 to ${MAX_LABEL_LENGTH} characters, and no line breaks or control characters.`,
  );
}
