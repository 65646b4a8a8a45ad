import { expect, it } from "vitest";
import { decodeStudyId, isOnDemandId, studyIds } from "./study-id";

it("tells the id of a fit on demand from a stored model's, even in a network named fit", () => {
  const settings = { from: 0, to: 3600 };
  const request = { networkId: "fit", kinds: ["plane"], joint: false, settings };
  const id = studyIds(request)("plane", "DELF");
  expect(isOnDemandId(id)).toBe(true);
  expect(decodeStudyId(id)).toEqual({ request, kind: "plane", station: "DELF" });
  expect(isOnDemandId("fit~DELF~plane~20210101T1600")).toBe(false);
});
