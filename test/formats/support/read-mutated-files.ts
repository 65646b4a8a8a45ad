// Run by memory-cap.test.ts in a process of its own. Arguments: runs for each sample, and a seed.
import assert from "node:assert/strict";
import { byteSourceOf, identifyGnssFiles, readGnssFiles } from "@ionoscope/formats";
import fc from "fast-check";
import { bytesOf } from "./packers";
import { SAMPLE_FILES } from "./sample-files";

const [numRuns, seed] = process.argv.slice(2).map(Number);
const SNIPPETS = [
  "\n",
  "\r",
  "\0",
  " ",
  "-",
  "&",
  ">",
  '"',
  "0",
  "9",
  "999",
  "99999999",
  "1e308",
  "1D-300",
  "0.0001",
  "NaN",
  "\xff\xff\xff\xff",
];

const lineAround = (text, at) => [text.lastIndexOf("\n", at) + 1, text.indexOf("\n", at + 1) + 1];
const overwrite = (text, at, part) => text.slice(0, at) + part + text.slice(at + part.length);
const MUTATIONS = {
  cut: (text, at) => text.slice(0, at),
  setByte: (text, at, size) => overwrite(text, at, String.fromCharCode(size)),
  overwrite: (text, at, _, snippet) => overwrite(text, at, snippet),
  insert: (text, at, _, snippet) => text.slice(0, at) + snippet + text.slice(at),
  insertRun: (text, at, size, snippet) =>
    text.slice(0, at) + snippet.repeat(size * 8) + text.slice(at),
  remove: (text, at, size) => text.slice(0, at) + text.slice(at + size),
  replaceNumber: (text, at, _, snippet) =>
    text.slice(0, at) + text.slice(at).replace(/ *[\d.]+/, (old) => snippet.padStart(old.length)),
  repeatLine(text, at, size) {
    const [start, end] = lineAround(text, at);
    return text.slice(0, start) + text.slice(start, end).repeat(size % 4) + text.slice(end);
  },
};

const mutation = fc.tuple(
  fc.constantFrom(...Object.keys(MUTATIONS)),
  fc.noBias(fc.nat(99_999)),
  fc.noBias(fc.nat(255)),
  fc.constantFrom(...SNIPPETS),
);

function assertSound(file) {
  if (file.kind === "unusable") assert.ok(file.problem.reason && file.problem.file);
  for (const { timeGps, observables } of file.observations?.flatMap((site) => site.satellites) ??
    []) {
    assert.ok(
      timeGps.every((time, i) => Number.isFinite(time) && (i === 0 || time > timeGps[i - 1])),
    );
    for (const { values } of observables.values()) {
      assert.equal(values.length, timeGps.length);
      assert.ok(
        values.some(Number.isFinite) && !values.some((value) => Math.abs(value) === Infinity),
      );
    }
  }
}

const outcomes = {};
for (const [name, content] of Object.entries(SAMPLE_FILES)) {
  const original = Buffer.from(bytesOf(content));
  const [{ kind }] = await readGnssFiles(byteSourceOf(name, original));
  const outcome = { kind, read: 0, refused: 0 };
  outcomes[name] = outcome;
  const property = fc.asyncProperty(
    fc.array(mutation, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(undefined, 30),
    async (mutations, intervalSeconds) => {
      const text = mutations.reduce(
        (before, [how, place, ...rest]) =>
          MUTATIONS[how](before, place % (before.length + 1), ...rest),
        original.toString("latin1"),
      );
      const source = byteSourceOf(name, Buffer.from(text, "latin1"));
      const files = await readGnssFiles(source, { intervalSeconds });
      files.forEach(assertSound);
      outcome[files[0].kind === "unusable" ? "refused" : "read"]++;
      assert.ok((await identifyGnssFiles(source)).length > 0);
    },
  );
  await fc.assert(property, { seed, numRuns }).catch((cause) => {
    throw new Error(`A mutation of the ${name} sample was not handled`, { cause });
  });
}
console.log(JSON.stringify({ outcomes, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
