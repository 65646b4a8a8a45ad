import { expect, it } from "vitest";
import { placeLabels } from "./place-labels";

it("keeps apart the labels of satellites that stand close above each other", () => {
  const labels = placeLabels([
    [0, 0],
    [1, 12],
    [2, 14],
    [60, 60],
  ]);
  const clashes = labels.flatMap(([x, y], index) =>
    labels
      .slice(0, index)
      .filter((other) => Math.abs(other[0] - x) < 18 && Math.abs(other[1] - y) < 9),
  );
  expect(clashes).toEqual([]);
  expect(labels[3]).toEqual([60, 50.5]);
});
