import { describe, expect, it } from "vitest";
import {
  dayOfYear,
  gpsFromUtc,
  SECONDS_PER_WEEK,
  secondsFromCalendar,
  utcFromGps,
  windowsOver,
} from "./time";
import { formatGpsTime, parseDurationSeconds, parseGpsTime } from "./time-text";

describe("GPS time", () => {
  it("puts the week rollovers at their published dates", () => {
    expect(secondsFromCalendar(1999, 8, 22)).toBe(1024 * SECONDS_PER_WEEK);
    expect(secondsFromCalendar(2019, 4, 7)).toBe(2048 * SECONDS_PER_WEEK);
    expect(dayOfYear(parseGpsTime("2020-06-25T23:59:59"))).toBe(177);
  });

  it.each([
    ["1980-01-06T00:00:00", 0],
    ["2007-09-19T00:00:00", 14],
    ["2016-12-31T23:59:59", 17],
    ["2017-01-01T00:00:00", 18],
  ])("is ahead of UTC at %s by %i s", (text, leapSeconds) => {
    const utcSeconds = parseGpsTime(text);
    expect(gpsFromUtc(utcSeconds) - utcSeconds).toBe(leapSeconds);
    expect(utcFromGps(utcSeconds + leapSeconds)).toBe(utcSeconds);
  });

  it("counts windows from midnight and cuts them to the span", () => {
    const span = {
      startGps: parseGpsTime("2021-01-01T19:00"),
      endGps: parseGpsTime("2021-01-02T01:00"),
    };
    expect(windowsOver(span, 14_400).map(({ endGps }) => formatGpsTime(endGps))).toEqual([
      "2021-01-01T20:00:00",
      "2021-01-02T00:00:00",
      "2021-01-02T01:00:00",
    ]);
  });
});

describe("times as text", () => {
  it.each([
    ["2021-01-01", "2021-01-01T00:00:00"],
    ["2021-01-01 16:00", "2021-01-01T16:00:00"],
    ["2021-01-01T24:00:00", "2021-01-02T00:00:00"],
    ["2021-01-01T16:00:00Z", "2021-01-01T16:00:18"],
    ["2021-01-02T00:00:00+08:00", "2021-01-01T16:00:18"],
    ["2021-01-01T12:30:00.25-0330", "2021-01-01T16:00:18.250"],
    ["2021-01-01T23:59:59.9999", "2021-01-02T00:00:00"],
  ])("reads %s as %s", (text, expected) => {
    expect(formatGpsTime(parseGpsTime(text))).toBe(expected);
  });

  it.each(["", "yesterday", "2021-02-29", "2021-01-01T24:01", "01/02/2021"])(
    "refuses %j",
    (text) => {
      expect(() => parseGpsTime(text)).toThrow("is not a time");
    },
  );

  it("reads durations, which need a unit", () => {
    expect(["30s", "90m", "1.5h", "1d"].map(parseDurationSeconds)).toEqual([
      30, 5400, 5400, 86_400,
    ]);
    for (const text of ["4", "0h", "-1h"])
      expect(() => parseDurationSeconds(text)).toThrow("not a duration");
  });
});
