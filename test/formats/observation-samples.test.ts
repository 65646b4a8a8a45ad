import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { countPerSystem, parseGpsTime } from "@ionoscope/gnss";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { describeWithSharedData, sharedPath } from "../support/shared-data";
import { contentOf, read } from "./support/read";

/** The manifest quotes RINEX 2 types as written. */
const RINEX_3_NAMES = {
  G: { C1: "C1C", P1: "C1W", P2: "C2W", L2: "L2W", LA: "L1C" },
  R: { C1: "C1C", P1: "C1P", C2: "C2C", P2: "C2P", L2: "L2P" },
  E: { C1: "C1X", C8: "C8X" },
};

const bytesAt = (path) => readFileSync(sharedPath("formats", path));

/** Signal strength is not kept, so its column is given the name of a code that no file has. */
function readStrengthAsCode(path) {
  let bytes = bytesAt(path);
  if (path.endsWith(".gz")) bytes = gunzipSync(bytes);
  if (path.endsWith(".zip")) bytes = Buffer.from(Object.values(unzipSync(bytes))[0]);
  return read(path, bytes.toString().replaceAll(" S1C", " C9Z"));
}

function valueAt(file, { satellite, epoch }, code) {
  for (const series of file.observations.flatMap(({ satellites }) => satellites)) {
    const row = series.timeGps.findIndex(
      (timeGps) => Math.abs(timeGps - parseGpsTime(epoch)) < 1e-3,
    );
    if (series.satellite === satellite && row >= 0)
      return series.observables.get(code)?.values[row];
  }
}

describeWithSharedData("public observation samples", () => {
  const { files } = JSON.parse(bytesAt("manifest.json"));
  const entries = files.filter(({ format }) => format === "obs" || format === "crinex");

  it.each(entries.map((entry) => [entry.path, entry]))("%s", async (path, entry) => {
    const { header, expected, plain_twin: twin } = entry;
    const file = await read(path, bytesAt(path));
    const { summary } = file;
    expect(file.warnings).toEqual([]);
    expect(file.version).toBe(header.rinex_version);
    expect(file.observations[0].receiver.receiverType).toBe(header.receiver ?? "");
    const positionM = header.approx_position_m?.some(Boolean)
      ? header.approx_position_m
      : undefined;
    expect(file.observations[0].receiver.positionM).toEqual(positionM);
    expect(summary.epochs).toBe(expected.epochs);
    expect(summary.firstEpochGps).toBeCloseTo(parseGpsTime(expected.first_epoch), 5);
    expect(summary.lastEpochGps).toBeCloseTo(parseGpsTime(expected.last_epoch), 5);
    expect(summary.satellites.join(" ")).toBe(expected.satellites);
    expect(countPerSystem(summary.satellites)).toEqual(expected.satellites_per_system);

    for (const spot of expected.spots) {
      const found =
        spot.code === "S1C"
          ? valueAt(await readStrengthAsCode(path), spot, "C9Z")
          : valueAt(file, spot, RINEX_3_NAMES[spot.satellite[0]]?.[spot.code] ?? spot.code);
      expect(found, JSON.stringify(spot)).toBeCloseTo(spot.value_after_scaling ?? spot.value, 6);
    }
    const unselected = await read(path, bytesAt(path), { selectObservables: () => [] });
    expect(unselected.summary).toEqual(summary);
    if (twin) expect(contentOf(file)).toEqual(contentOf(await read(twin.path, bytesAt(twin.path))));
  });
});
