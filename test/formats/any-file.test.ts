import { byteSourceOf, identifyGnssFiles, readGnssFiles } from "@ionoscope/formats";
import { describe, expect, it } from "vitest";
import { hatanakaText } from "./support/hatanaka-text";
import { zip } from "./support/packers";
import { contentOf, read, readAll, refusal, samplesOf } from "./support/read";
import { cleanFile, headerLine, headerLines, POSITION_M, rinexText } from "./support/rinex-text";

const HARBIN_IN_GBK = "\xb9\xfe\xb6\xfb\xb1\xf5";
const asBytes = (text) => Buffer.from(text).toString("latin1");

/** With signal strength last, which spills RINEX 2 records onto a second line. */
function withStrengths(version) {
  const file = cleanFile(version);
  file.types = version < 3 ? [...file.types, "S1", "S2"] : { G: [...file.types.G, "S1C", "S2W"] };
  for (const { records } of file.epochs) for (const id in records) records[id].push(45.25, 38.5);
  return file;
}

describe.each([
  ["RINEX 2", 2.11, rinexText],
  ["RINEX 3", 3.04, rinexText],
  ["Hatanaka 1", 2.11, hatanakaText],
  ["Hatanaka 3", 3.04, hatanakaText],
])("%s", (_, version, write) => {
  const text = write(withStrengths(version));

  it.each([
    ["crlf", text.replaceAll("\n", "\r\n")],
    ["crlf-converted-twice", text.replaceAll("\n", "\r\r\n")],
    ["carriage-returns-only", text.replaceAll("\n", "\r")],
    ["byte-order-mark", `\ufeff${text}`],
    ["utf-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["utf-16-big-endian", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["trailing-blanks-added", text.replace(/^.*(?=\n)/gm, (line) => line.padEnd(100))],
    ["blank-first-line", `\n${text}`],
    ["blank-last-lines", `${text}\n   \n\n`],
    ["final-ctrl-z", `${text}\x1a`],
    ["final-ctrl-z-on-its-own-line", `${text}\x1a\r\n`],
    ["no-final-line-end", text.trimEnd()],
    ["zeros-after-the-end", text + "\0".repeat(100_000)],
  ])("%s reads as the clean file", async (name, odd) => {
    expect(contentOf(await read(name, odd))).toEqual(contentOf(await read("clean", text)));
  });

  it.each([
    ["gbk-marker", headerLine(HARBIN_IN_GBK, "MARKER NAME")],
    ["utf-8-marker", headerLine(asBytes("哈尔滨"), "MARKER NAME")],
    ["utf-8-marker-padded-by-characters", asBytes(headerLine("哈尔滨", "MARKER NAME"))],
  ])("%s is decoded", async (name, line) => {
    const file = await read(name, Buffer.from(text.replace(/^.*MARKER NAME/m, line), "latin1"));
    expect(file.observations[0].receiver).toMatchObject({
      markerName: "哈尔滨",
      positionM: POSITION_M,
    });
    expect(file.warnings).toEqual([]);
  });

  it("cut off anywhere in an epoch, gives the epochs before it and a warning", async () => {
    const file = cleanFile(version);
    const whole = write(file);
    const before = write({ ...file, epochs: file.epochs.slice(0, -1) });
    const expected = await read("whole-epochs", before);
    const firstMark = before.length + whole.slice(before.length).search(/\S/);
    for (let length = firstMark + 1; length < whole.length - 1; length++) {
      const cut = await read("cut-off", whole.slice(0, length));
      expect(cut.observations, `${length} bytes`).toEqual(expected.observations);
      expect(cut.summary).toEqual(expected.summary);
      expect(cut.warnings, `${length} bytes`).toEqual([
        expect.stringMatching(/^cut-off:\d+: .*cut off/),
      ]);
    }
  });

  it("reads files that were joined end to end as one", async () => {
    const joined = write(cleanFile(version, [0, 30])) + write(cleanFile(version, [60, 90]));
    const single = await read("single", write(cleanFile(version)));
    expect(contentOf(await read("joined", joined))).toEqual(contentOf(single));
  });

  it("gives the same result however the bytes arrive", async () => {
    const bytes = Buffer.from(text.replaceAll("\n", "\r\n").repeat(8));
    const source = byteSourceOf("slow", bytes);
    const dribble = {
      ...source,
      readInto: (target, at) => source.readInto(target.subarray(0, 7), at),
    };
    expect(await readGnssFiles(dribble)).toEqual(await readGnssFiles(source));
  });
});

describe("a file of no use", () => {
  const noise = Buffer.from(Array.from({ length: 90 }, (_, i) => (i * 7) % 31));
  const messages = (...sync) =>
    Buffer.concat(
      Array(6)
        .fill([noise, Buffer.from(sync), noise])
        .flat(),
    );
  const rtcmFrame = Buffer.concat([Buffer.from([0xd3, 0, noise.length - 3]), noise]);

  it.each([
    ["empty.21o", "", "EMPTY_FILE", /is empty/],
    ["only-blanks.21o", " \r\n\n", "EMPTY_FILE", /is empty/],
    ["only-zeros.21o", Buffer.alloc(9000), "NOT_GNSS_DATA", /zero bytes/],
    [
      "error-page.21d.Z",
      "<!DOCTYPE html>\n<html><title>404 Not Found</title>",
      "NOT_GNSS_DATA",
      /HTML page \("404 Not Found"\)/,
    ],
    ["prose.rnx", "Access denied.\n", "NOT_GNSS_DATA", /text, but not RINEX/],
    ["ublox.21o", messages(0xb5, 0x62, 2, 0x15), "NOT_GNSS_DATA", /raw data \(u-blox.*Convert/],
    ["septentrio.21o", messages(0x24, 0x40), "NOT_GNSS_DATA", /Septentrio/],
    ["novatel.21o", messages(0xaa, 0x44, 0x12), "NOT_GNSS_DATA", /NovAtel/],
    [
      "rtcm.21o",
      Buffer.concat([noise, rtcmFrame, rtcmFrame, rtcmFrame]),
      "NOT_GNSS_DATA",
      /RTCM 3/,
    ],
    ["trimble.T02", noise, "NOT_GNSS_DATA", /Trimble/],
    ["leica.m00", noise, "NOT_GNSS_DATA", /Leica/],
    ["javad.21o", Buffer.concat([Buffer.from("JP055RLOGF"), noise]), "NOT_GNSS_DATA", /Javad/],
    [
      "nmea.log",
      "$GNGGA,050000.00,4545.0,N,12640.0,E,1,12,0.8,150.0,M,,M,,*00\n",
      "NOT_GNSS_DATA",
      /NMEA/,
    ],
    ["winrar.zip", "Rar!\x1a\x07\x00", "NOT_GNSS_DATA", /RAR archive.*Unpack/],
    ["stations.xlsx", zip({ "[Content_Types].xml": "<Types/>" }), "NOT_GNSS_DATA", /as CSV/],
    ["binary.21o", noise, "NOT_GNSS_DATA", /binary data/],
    ["first-line-lost.21o", rinexText(cleanFile(2.11)).slice(81), "NOT_GNSS_DATA", /first line/],
    [
      "cut-in-header.21o",
      rinexText(cleanFile(2.11)).slice(0, 200),
      "MALFORMED",
      /inside its header/,
    ],
    ["header-only.21o", rinexText(cleanFile(2.11, [])), "NO_OBSERVATIONS", /no whole epoch/],
    ["no-types.rnx", rinexText({ ...cleanFile(3.04), types: {} }), "MALFORMED", /OBS TYPES/],
    ["version-5.rnx", rinexText(cleanFile(5)), "MALFORMED", /RINEX 5; versions 2, 3 and 4/],
  ])("%s is refused, saying what it looks like", async (name, content, code, reason) => {
    expect(await refusal(name, content)).toMatchObject({
      file: name,
      code,
      reason: expect.stringMatching(reason),
      harmless: false,
    });
  });

  it.each([
    ["README", "Files of day 063.\nAsk the operator for more.\n"],
    ["说明.txt", "哈尔滨连续运行参考站\n"],
    ["MD5SUMS", `${"0123456789abcdef".repeat(2)}  test0630.21o\n`],
    ["test0630.21o.sha256", `${"0123456789abcdef".repeat(4)} *test0630.21o\n`],
    ["test0630.21m", headerLine("     2.11           METEOROLOGICAL DATA", "RINEX VERSION / TYPE")],
    ["._test0630.21o", Buffer.from([0, 5, 0x16, 7, 0, 2, 0, 0])],
  ])("%s is passed over with a note", async (name, content) => {
    expect(await refusal(name, content)).toMatchObject({ code: "NOT_GNSS_DATA", harmless: true });
  });
});

describe("limits", () => {
  const longFile = rinexText(
    cleanFile(
      3.04,
      Array.from({ length: 3000 }, (_, at) => at),
    ),
  );
  const limits = { observationBytes: 200_000 };

  it("refuses to keep more observations than the limit, and counts only what is kept", async () => {
    expect(await refusal("one-hertz.rnx", longFile, { limits })).toMatchObject({
      code: "LIMIT_EXCEEDED",
      reason: expect.stringMatching(/200000 bytes.*longer interval/),
    });
    const thinned = await read("one-hertz.rnx", longFile, { limits, intervalSeconds: 30 });
    expect(samplesOf(thinned, "G01").at).toHaveLength(100);
  });

  it("counts the members of an archive together", async () => {
    const archive = zip({ a: longFile, b: longFile, c: longFile });
    const files = await readAll("days.zip", archive, { limits: { observationBytes: 700_000 } });
    expect(files.map((file) => file.problem?.code ?? file.kind)).toEqual([
      "observation",
      "observation",
      "LIMIT_EXCEEDED",
    ]);
  });

  it("refuses a product file above its limit", async () => {
    const first = headerLine("     2.11           N: GPS NAV DATA", "RINEX VERSION / TYPE");
    const text = `${first}\n${`${headerLine("", "COMMENT")}\n`.repeat(100)}`;
    const { code } = await refusal("large.21n", text, { limits: { productBytes: 5000 } });
    expect(code).toBe("LIMIT_EXCEEDED");
  });

  it("reads on after a line without end", async () => {
    const file = await read(
      "long-line",
      `${rinexText(cleanFile(3.04, [0]))}${"x".repeat(200_000)}\n${rinexText(cleanFile(3.04, [30]))}`,
    );
    expect(file.summary.epochs).toBe(2);
    expect(file.warnings[0]).toMatch(/^long-line:10: .*longer than 65536 bytes/);
  });
});

describe("identifyGnssFiles", () => {
  it("describes the receiver without reading the records", async () => {
    const file = cleanFile(
      3.04,
      Array.from({ length: 9000 }, (_, at) => at),
    );
    const source = byteSourceOf("day.rnx", Buffer.from(rinexText(file)));
    let readBytes = 0;
    const readInto = (target, at) => {
      readBytes += target.length;
      return source.readInto(target, at);
    };
    expect(await identifyGnssFiles({ ...source, readInto })).toMatchObject([
      {
        kind: "observation",
        name: "day.rnx",
        origin: { receiver: { markerName: "TEST", positionM: POSITION_M } },
      },
    ]);
    expect(readBytes).toBeLessThan(source.sizeBytes / 4);
  });

  it("lists each member of an archive, and refuses what a full read would", async () => {
    const cut = headerLines(cleanFile(2.11)).slice(0, 3).join("\n");
    const archive = zip({ "a.crx": hatanakaText(cleanFile(3.04)), "b.21o": cut, README: "Notes." });
    expect(await identifyGnssFiles(byteSourceOf("day.zip", archive))).toMatchObject([
      {
        kind: "observation",
        name: "day.zip/a.crx",
        origin: { receiver: { receiverType: "TEST RECEIVER" } },
      },
      { kind: "unusable", name: "day.zip/b.21o", problem: { code: "MALFORMED" } },
      { kind: "unusable", harmless: true },
    ]);
  });
});
