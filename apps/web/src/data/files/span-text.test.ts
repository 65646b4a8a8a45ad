import { expect, it } from "vitest";
import { spanText } from "./span-text";

it.each([
  ["2021-01-01T04:00:00", "2021-01-01T05:00:00", "2021-01-01 04:00–05:00"],
  ["2021-01-01T00:00:00", "2021-01-02T00:00:30", "2021-01-01 00:00–24:00"],
  ["2020-11-01T00:00:00", "2020-12-01T00:00:00", "2020-11-01 – 2020-11-30"],
])("writes %s to %s as %s", (start, end, text) => {
  expect(spanText([{ start, end }])).toBe(text);
});
