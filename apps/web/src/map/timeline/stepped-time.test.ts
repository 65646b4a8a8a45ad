import { formatGpsTime, parseGpsTime } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { steppedTime } from "./stepped-time";

describe("steppedTime", () => {
  const day = {
    date: "2021-01-01",
    firstGps: parseGpsTime("2021-01-01T00:00:00"),
    lastGps: parseGpsTime("2021-01-01T23:59:30"),
  };
  const step = (time, seconds, days = []) =>
    formatGpsTime(steppedTime(parseGpsTime(`2021-01-01T${time}`), seconds, day, days));

  it("lands on round times", () => {
    expect(step("23:59:30", -300)).toBe("2021-01-01T23:55:00");
    expect(step("12:01:10", 300)).toBe("2021-01-01T12:05:00");
  });

  it("passes midnight only into a day with data", () => {
    expect(step("23:55:00", 300)).toBe("2021-01-01T23:59:30");
    expect(step("23:55:00", 300, ["2021-01-02"])).toBe("2021-01-02T00:00:00");
  });
});
