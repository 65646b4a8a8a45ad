/** The first that matches counts. */
const WORDINGS = {
  passedOver: /^Passed over/,
  cutOff: /^the [\w ]+ is cut off|^the file holds \d+ of/,
  tooFewOrbits: /gives? (no )?orbits/,
  encoding: /save as CSV UTF-8/,
  skipped: /^(skipped|ignored|did not use) /,
  assumed: /^(took|filled) | taken as /,
};

export type WarningKind = keyof typeof WORDINGS | "other";

/** A file's warnings have no codes, but the readers word them alike: `day.sp3:12: skipped …`. */
export function warningKindOf(warning: string): WarningKind {
  // A file's name may hold a colon too, so each part after one is tried.
  const clauses = warning.split(": ").slice(1);
  const kinds = Object.keys(WORDINGS) as (keyof typeof WORDINGS)[];
  return kinds.find((kind) => clauses.some((clause) => WORDINGS[kind].test(clause))) ?? "other";
}
