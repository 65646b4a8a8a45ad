import { expect, it } from "vitest";
import { contentKey } from "./content-key";

it("keys stored things by their content and their place in it, not their path", () => {
  const keyOf = (ref) => contentKey({ models: [{ ref }] });
  const ref = { key: "abc", index: 0, path: "/here" };
  expect(keyOf({ ...ref, path: "/there" })).toBe(keyOf(ref));
  expect(keyOf({ ...ref, index: 1 })).not.toBe(keyOf(ref));
  expect(keyOf({ ...ref, key: "abd" })).not.toBe(keyOf(ref));
});
