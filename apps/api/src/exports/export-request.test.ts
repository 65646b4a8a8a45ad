import { secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { parseExportRequest } from "./export-request";

const parse = (query) => parseExportRequest(Object.fromEntries(new URLSearchParams(query)));

describe("parseExportRequest", () => {
  it("takes names in any case, and kriging by default", () => {
    expect(parse("format=CSV&stations=delf, eijs&interval=5m")).toMatchObject({
      format: "csv",
      content: "samples",
      kind: "kriging",
      stations: ["DELF", "EIJS"],
      intervalSeconds: 300,
    });
  });

  it("reads a zone whose plus was not escaped", () => {
    expect(parse("format=geotiff&time=2021-01-01T20:00:00+08:00").timeGps).toBe(
      secondsFromCalendar(2021, 1, 1, 12, 0, 18),
    );
  });

  it("reads a box across 180°", () => {
    expect(parse("format=geotiff&bbox=170,-50,-170,-30").bounds).toMatchObject({
      westDeg: 170,
      eastDeg: 190,
    });
  });

  it.each([
    ["", "Name a format"],
    ["format=xlsx", "format must be one of ionex"],
    ["format=csv&form=2021-01-01", 'no parameter "form"'],
    ["format=ionex&table=stations", "table applies only to"],
    ["format=ionex&satellites=G01", "satellites does not apply"],
    ["format=ionex&model=plane&height=450", "height applies only"],
    ["format=geotiff&step=0", "step must be a number from"],
    ["format=geotiff&bbox=1,2,3", "bbox must be"],
    ["format=geotiff&bbox=1,50,3,40", "bbox must be"],
    ["format=ionex&interval=0.5s", "whole seconds"],
    ["format=csv&from=yesterday", "is not a time"],
  ])("refuses %j", (query, message) => {
    expect(() => parse(query)).toThrow(message);
  });
});
