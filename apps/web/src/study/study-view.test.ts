import { describe, expect, it } from "vitest";
import { windowText } from "../time/window-text";
import { satellitesText, studyViewOf } from "./study-view";

const read = (query) => studyViewOf(new URLSearchParams(query));

describe("studyViewOf", () => {
  it("reads each station's satellites, also none, and writes them back", () => {
    const { satellites } = read("satellites=duiq:g27,G02,X99/ACHE:/nonsense");
    expect([...satellites]).toEqual([
      ["DUIQ", ["G27", "G02"]],
      ["ACHE", []],
    ]);
    expect(satellitesText(satellites)).toBe("DUIQ:G02,G27/ACHE:");
  });

  it.each(["", "&to=soon", "&to=2021-01-01T09:00:00", "&to=2021-01-05T00:00:00"])(
    "takes four hours for a window that has no usable end (%s)",
    (end) => {
      const { window } = read(`from=2021-01-01T10:00:00${end}`);
      expect(windowText(window).to).toBe("2021-01-01T14:00:00");
    },
  );

  it("passes over values that the API would refuse, and keeps a zero", () => {
    const view = read(
      "harmonicDegree=2.5&latitudeOrder=9&hourAngleOrder=&height=450.5&mask=0&systems=X",
    );
    expect(view.numbers).toEqual({ height: 450.5, mask: 0 });
    expect(view.systems).toBeUndefined();
  });
});
