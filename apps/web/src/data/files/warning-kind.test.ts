import { expect, it } from "vitest";
import { warningKindOf } from "./warning-kind";

it.each([
  ["day.zip/notes.txt: Passed over. This is text, but not RINEX.", "passedOver"],
  ["a.gz: the packed data is cut off; read as far as it goes", "cutOff"],
  ["a.sp3: epochs 7200 s apart are too sparse to give orbits", "tooFewOrbits"],
  ["a.21n:88: skipped a record that is cut off (3 times)", "skipped"],
  ["copy: a.csv:4: took a missing height as 0 m", "assumed"],
  ["skipped lines.21o:9: the header has no END OF HEADER line", "other"],
])("sorts “%s” as %s", (warning, kind) => {
  expect(warningKindOf(warning)).toBe(kind);
});
