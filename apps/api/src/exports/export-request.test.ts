import { secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { parseExportRequest } from "./export-request";

const parse = (query) => parseExportRequest(Object.fromEntries(new URLSearchParams(query)));

describe("parseExportRequest", () => {
  it("takes names in any case, and kriging by default", () => {
    expect(parse("format=CSV&stations=delf, eijs&satellites=g7,C23&interval=5m")).toMatchObject({
      format: "csv",
      content: "samples",
      kind: "kriging",
      stations: ["DELF", "EIJS"],
      satellites: ["G07", "C23"],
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
    ["format=csv&satellites=G01,7", '"7" is not a satellite'],
    ["format=csv&systems=GPS", "systems must be among"],
    ["format=csv&model=plane&station=DELF&stations=EIJS", "station or stations, not both"],
    ["format=ionex&time=2021-01-01&to=2021-01-02", "time or to, not both"],
    ["format=csv&table=stations&from=2021-01-01", "from does not apply"],
    ["format=geotiff&interval=1h", "does not apply to a single map"],
    ["format=csv&from=yesterday", "is not a time"],
  ])("refuses %j", (query, message) => {
    expect(() => parse(query)).toThrow(message);
  });
});
