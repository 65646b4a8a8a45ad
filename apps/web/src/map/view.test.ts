import { formatGpsTime } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { viewOf } from "./view";

const view = (query) => viewOf(new URLSearchParams(query));

describe("viewOf", () => {
  it("follows the latest kriging VTEC by default", () => {
    expect(view("")).toMatchObject({ timeGps: undefined, model: "kriging", layer: "vtec" });
  });

  it("reads civil time, even with an unescaped plus sign", () => {
    expect(formatGpsTime(view("time=2021-01-01T20:00:00+08:00").timeGps)).toBe(
      "2021-01-01T12:00:18",
    );
  });

  it("passes over whatever makes no sense", () => {
    const damaged =
      "time=2021-02-30&model=constructor&layer=<b>&point=91,0&camera=1,,3&range=5,5&trail=-1&fit=DELF&minus=kriging";
    expect(view(damaged)).toEqual(view(""));
  });

  it("wraps longitude and limits the zoom", () => {
    expect(view("camera=-17,190,99").camera).toEqual({ latitude: -17, longitude: -170, zoom: 11 });
  });
});
