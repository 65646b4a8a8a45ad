import { describe, expect, it } from "vitest";
import { hatanakaText } from "./support/hatanaka-text";
import { contentOf, read, samplesOf } from "./support/read";
import { cleanFile, fieldsAt, headerLine, rinexText } from "./support/rinex-text";

/** The header is lines 1 to 6 (Hatanaka: 8), and an epoch takes three lines (Hatanaka: four). */
function withLine(text, lineNumber, change) {
  const lines = text.split("\n");
  lines.splice(lineNumber - 1, 1, ...[change(lines[lineNumber - 1])].flat());
  return lines.join("\n");
}

async function expectTimes(name, text, times, warning) {
  const file = await read(name, text);
  expect(samplesOf(file, "G12")).toMatchObject({
    at: times,
    C1C: times.map((at) => fieldsAt(12, at)[0]),
  });
  expect(file.warnings[0]).toMatch(warning);
  return file;
}

describe.each([2.11, 3.04])("RINEX %f", (version) => {
  const text = rinexText(cleanFile(version));

  it("overflowed-value is skipped and counted", async () => {
    const stars = (line) => line.replace(/ 105\d{6}\.\d{3}/, "*".repeat(14));
    const file = await expectTimes(
      "a",
      withLine(withLine(text, 8, stars), 11, stars),
      [0, 30, 60, 90],
      /^a:8: skipped a value.*\(2 times\)/,
    );
    expect(samplesOf(file, "G01").L1C.map(Number.isNaN)).toEqual([true, true, false, false]);
  });

  it("line-shifted-left gives no wrong values", async () => {
    const shifted = withLine(text, 12, (line) =>
      line.replace("  2001", "2001").replace("  2002", "2002"),
    );
    await expectTimes("a", shifted, [0, 60, 90], /^a:1\d: skipped/);
  });

  it("impossible-date loses that epoch only", () =>
    expectTimes(
      "a",
      withLine(text, 10, (line) => line.replace("  3  4", "  2 30")),
      [0, 60, 90],
      /^a:10: .*impossible date/,
    ));

  it("junk-between-epochs is counted", () =>
    expectTimes(
      "a",
      withLine(text, 10, (line) => ["connection lost", line]),
      [0, 30, 60, 90],
      /^a:10: skipped a line/,
    ));

  it("no-end-of-header is read", () =>
    expectTimes(
      "a",
      withLine(text, 6, () => []),
      [0, 30, 60, 90],
      /no END OF HEADER/,
    ));

  it("event-with-lines-stripped loses no epoch", async () => {
    const file = cleanFile(version);
    file.epochs.splice(1, 0, { flag: 4, lines: [headerLine("gone", "COMMENT")] });
    await expectTimes(
      "a",
      withLine(rinexText(file), 11, () => []),
      [0, 30, 60, 90],
      /fewer lines/,
    );
  });

  it("epoch-line-lost gives its records to no other epoch", () =>
    expectTimes(
      "a",
      withLine(text, 10, () => []),
      version < 3 ? [60, 90] : [0, 60, 90],
      /skipped/,
    ));

  it("record-lost gives no satellite another's values", async () => {
    const times = version < 3 ? [0, 60, 90] : [0, 30, 60, 90];
    const file = await expectTimes(
      "a",
      withLine(text, 11, () => []),
      times,
      /^a:10: /,
    );
    expect(samplesOf(file, "G01").at).toEqual([0, 60, 90]);
  });
});

it("epoch-line-out-of-columns is read in RINEX 3", async () => {
  const text = rinexText(cleanFile(3.04));
  const loose = withLine(text, 10, () => "> 2021 3 4 5 0 30.0 0 2");
  expect(contentOf(await read("a", loose))).toEqual(contentOf(await read("a", text)));
});

it("biases-already-applied is pointed out", () => {
  const header = [headerLine("G CC2NONCC          p1c1bias.hist", "SYS / DCBS APPLIED")];
  return expectTimes(
    "a",
    rinexText({ ...cleanFile(3.04), header }),
    [0, 30, 60, 90],
    /biases were applied/,
  );
});

it("system-without-types is counted", () => {
  const file = cleanFile(3.04);
  for (const { records } of file.epochs) records.E11 = [1, 2];
  return expectTimes("a", rinexText(file), [0, 30, 60, 90], /system E.*\(4 times\)/);
});

describe.each([2.11, 3.04])("Hatanaka of RINEX %f", (version) => {
  const file = cleanFile(version, [0, 30, 60, 90, 120]);
  file.epochs[3].restart = true;
  const text = hatanakaText(file);

  it.each([
    ["letter-in-a-difference", (line) => `x${line}`],
    ["record-lost", () => []],
    ["record-twice", (line) => [line, line]],
  ])("%s loses the epochs up to the next restart, with a warning", (name, change) =>
    expectTimes(name, withLine(text, 15, change), [0, 90, 120], /Hatanaka data is damaged/),
  );
});
