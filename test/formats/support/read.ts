import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import { expect } from "vitest";
import { bytesOf } from "./packers";
import { START_GPS } from "./rinex-text";

export const readAll = (name, content, options?) =>
  readGnssFiles(byteSourceOf(name, bytesOf(content)), options);

/** The one observation file within `content`. */
export async function read(name, content, options?) {
  const files = await readAll(name, content, options);
  expect(files.map((file) => file.problem?.reason ?? file.kind)).toEqual(["observation"]);
  return files[0];
}

export async function refusal(name, content, options?) {
  const files = await readAll(name, content, options);
  expect(files.map(({ kind }) => kind)).toEqual(["unusable"]);
  return { ...files[0].problem, harmless: files[0].harmless };
}

/** Everything but the name, for comparing two spellings of the same data. */
export const contentOf = ({ summary, observations, warnings }) => ({
  summary,
  observations,
  warnings,
});

/** One satellite as plain lists: `at` (seconds from START_GPS), each code, and `lost` by phase. */
export function samplesOf(file, satellite, site = 0) {
  const found = file.observations[site].satellites.find((one) => one.satellite === satellite);
  const at = [...found.timeGps].map((timeGps) => timeGps - START_GPS);
  const samples = { at, lost: {} };
  for (const [code, { values, lossOfLock }] of found.observables) {
    samples[code] = [...values];
    if (lossOfLock) samples.lost[code] = at.filter((_, row) => lossOfLock[row]);
  }
  return samples;
}
