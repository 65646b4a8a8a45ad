import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import { describe, expect, it } from "vitest";
import { hatanakaText } from "./support/hatanaka-text";
import { compress, streamedZip, tar, zip } from "./support/packers";
import { contentOf, read, readAll, refusal, samplesOf } from "./support/read";
import { cleanFile, fieldsAt, rinexText } from "./support/rinex-text";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const text = rinexText(cleanFile(3.04));
const compact = hatanakaText(cleanFile(3.04));
const bzip2 = fixture("hatanaka-in-bzip2.crx.bz2");
const longTimes = Array.from({ length: 4000 }, (_, at) => at);
const longText = rinexText(cleanFile(3.04, longTimes));
const kindsOf = (files) => files.map(({ name, kind, problem }) => [name, problem?.code ?? kind]);

function withByteFlipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at < 0 ? copy.length + at : at] ^= 0x10;
  return copy;
}

describe("a packed file is read by its content", () => {
  it.each([
    ["gzip-named-as-plain.rnx", gzipSync(text)],
    ["PLAIN-NAMED-AS-GZIP.GZ", text],
    ["gzip-named-as-compress.21d.Z", gzipSync(compact)],
    [
      "gzip-in-members",
      Buffer.concat([text.slice(0, 700), "", text.slice(700)].map((part) => gzipSync(part))),
    ],
    ["gzip-padded-with-zeros", Buffer.concat([gzipSync(text), Buffer.alloc(500)])],
    ["gzip-twice", gzipSync(gzipSync(compact))],
    ["hatanaka-in-compress", compress(compact)],
    ["hatanaka-in-bzip2", bzip2],
    ["hatanaka-in-zip", zip({ a: compact })],
    ["stored-zip", zip({ a: text }, 0)],
    ["streamed-zip", streamedZip({ a: text })],
    ["streamed-stored-zip", streamedZip({ a: text }, true)],
    ["compress-in-zip-in-gzip", gzipSync(zip({ a: compress(compact) }))],
    ["zip-in-zip", streamedZip({ a: streamedZip({ b: text }, true) }, true)],
    ["bzip2-in-tar-in-gzip", gzipSync(tar({ a: bzip2 }))],
  ])("%s", async (name, bytes) => {
    expect(contentOf(await read(name, bytes))).toEqual(contentOf(await read("clean", text)));
  });

  it.each([
    ["gzip", gzipSync(longText, { level: 0 })],
    ["compress", compress(longText)],
    ["compress-with-cleared-tables", compress(longText, 12)],
    ["streamed-zip", streamedZip({ a: longText }, true)],
    ["tar", tar({ a: longText })],
  ])("%s, longer than a chunk", async (name, bytes) => {
    const file = await read(name, bytes);
    expect(samplesOf(file, "G12").L2W).toEqual(longTimes.map((at) => fieldsAt(12, at)[3]));
    expect(file.warnings).toEqual([]);
  });

  it.each([
    ["gzip", Buffer.concat(Array(16).fill(gzipSync(text)))],
    ["compress", compress(text.repeat(16))],
    ["streamed-zip", streamedZip({ ...Array(16).fill(text) })],
  ])("%s, wherever its chunks end", async (name, bytes) => {
    const source = byteSourceOf(name, bytes);
    const readInto = (target, at) => source.readInto(target.subarray(0, 1), at);
    expect(await readGnssFiles({ ...source, readInto })).toEqual(await readGnssFiles(source));
  });

  it("bzip2-in-two-streams", async () => {
    const { warnings, summary } = await read("twice", Buffer.concat([bzip2, bzip2]));
    expect(summary.epochs).toBe(4);
    expect(warnings).toEqual([expect.stringMatching(/time repeats/)]);
  });

  it("text-after-gzip is noted", async () => {
    const file = await read(
      "a.gz",
      Buffer.concat([gzipSync(text), Buffer.from("\r\n--boundary--")]),
    );
    expect(file.summary.epochs).toBe(4);
    expect(file.warnings).toEqual(["a.gz: ignored bytes after the gzip data"]);
  });
});

describe("an archive", () => {
  const members = {
    "站/a.rnx": text,
    "bad.gz": withByteFlipped(gzipSync(text), -6),
    README: "Notes.",
    "b.crx": compact,
  };

  it.each([zip, streamedZip, tar])(
    "gives a result for each member, whatever the others hold",
    async (pack) => {
      expect(kindsOf(await readAll("day", pack(members)))).toEqual([
        ["day/站/a.rnx", "observation"],
        ["day/bad.gz", "UNREADABLE"],
        ["day/README", "NOT_GNSS_DATA"],
        ["day/b.crx", "observation"],
      ]);
    },
  );

  it("with no files is refused", async () => {
    expect((await refusal("empty.zip", zip({}))).code).toBe("EMPTY_FILE");
    expect((await refusal("folder.zip", zip({ "day/": "" }))).code).toBe("EMPTY_FILE");
  });

  it("says that a member needs a password", async () => {
    const archive = zip({ a: text });
    archive[6] |= 1;
    expect((await refusal("locked.zip", archive)).reason).toMatch(/password/);
  });

  it("cut off between members says that some may be missing", async () => {
    const archive = zip({ a: text, b: text });
    const cut = archive.subarray(0, archive.indexOf("PK\x03\x04", 4) + 10);
    expect(kindsOf(await readAll("cut.zip", cut))).toEqual([
      ["cut.zip/a", "observation"],
      ["cut.zip", "UNREADABLE"],
    ]);
  });
});

describe("damage", () => {
  it.each([
    ["gzip", gzipSync(longText)],
    ["compress", compress(longText)],
    ["zip", zip({ a: longText })],
    ["streamed-zip", streamedZip({ a: longText })],
    ["tar-in-gzip", gzipSync(tar({ a: longText }))],
  ])("cut-off-%s gives its whole epochs and a warning", async (name, bytes) => {
    const file = await read(name, bytes.subarray(0, bytes.length >> 1));
    const times = longTimes.slice(0, file.summary.epochs);
    expect(times.length).toBeGreaterThan(1500);
    expect(file.observations).toEqual(
      (await read("whole", rinexText(cleanFile(3.04, times)))).observations,
    );
    expect(file.warnings[0]).toMatch(/cut off/);
  });

  it("cut-off-bzip2 gives its whole blocks and a warning", async () => {
    const file = await read("cut", Buffer.concat([bzip2, bzip2.subarray(0, 100)]));
    expect(file.summary.epochs).toBe(4);
    expect(file.warnings).toEqual([expect.stringMatching(/cut off/)]);
  });

  it.each([
    ["gzip", withByteFlipped(gzipSync(text, { level: 0 }), -15)],
    ["zip", withByteFlipped(zip({ a: text }, 0), 900)],
    ["bzip2", withByteFlipped(bzip2, 200)],
  ])("changed-byte-in-%s is refused, since any value may be wrong", async (name, bytes) => {
    expect((await refusal(name, bytes)).reason).toMatch(`The ${name} data is damaged`);
  });
});

describe("a file that unpacks past a limit", () => {
  it("is refused after a small part of it has been read", async () => {
    const blanks = gzipSync(Buffer.alloc(2 ** 25, " "));
    const source = byteSourceOf(
      "ten-gigabytes.gz",
      Buffer.concat([gzipSync(text), ...Array(320).fill(blanks)]),
    );
    let furthestBytes = 0;
    const readInto = (target, at) => {
      furthestBytes = at + target.length;
      return source.readInto(target, at);
    };
    const [{ problem }] = await readGnssFiles({ ...source, readInto });
    expect(problem).toMatchObject({
      code: "LIMIT_EXCEEDED",
      reason: expect.stringMatching(/200 times its size/),
    });
    expect(furthestBytes).toBeLessThan(source.sizeBytes / 20);
  });

  it.each([
    ["bzip2", fixture("unpacks-to-200-megabytes.rnx.bz2"), {}, /200 times its size/],
    ["size", gzipSync(longText), { unpackedBytes: 100_000 }, /limit of 100000 bytes/],
    [
      "size-in-zip",
      zip({ a: longText, b: text }),
      { unpackedBytes: 100_000 },
      /limit of 100000 bytes/,
    ],
    [
      "depth",
      [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), text),
      {},
      /limit of 4 times over/,
    ],
  ])("by %s says which", async (name, bytes, limits, reason) => {
    expect(await refusal(name, bytes, { limits })).toMatchObject({
      code: "LIMIT_EXCEEDED",
      reason: expect.stringMatching(reason),
    });
  });

  it("by members keeps those before the limit", async () => {
    const files = await readAll("many.zip", zip({ a: text, b: text }), {
      limits: { archiveMembers: 1 },
    });
    expect(kindsOf(files)).toEqual([
      ["many.zip/a", "observation"],
      ["many.zip", "LIMIT_EXCEEDED"],
    ]);
  });
});
