import { writeRinexObservations } from "@ionoscope/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hatanakaText } from "./support/hatanaka-text";
import { contentOf, read } from "./support/read";
import {
  CODES,
  cleanFile,
  fieldsAt,
  headerLine,
  POSITION_M,
  rinexText,
  START_GPS,
} from "./support/rinex-text";

const SATELLITES = Array.from({ length: 15 }, (_, i) => `G${String(2 * i + 1).padStart(2, "0")}`);
const value = fc
  .integer({ min: -999_999_999_999, max: 9_999_999_999_999 })
  .map((thousandths) => (thousandths || 1) / 1000);

it.each(["2.11", "3.04"])("RINEX %s that we write reads back as it was", (version) => {
  const cell = fc.record({ value: fc.option(value, { nil: Number.NaN }), lost: fc.boolean() });
  const rows = fc.uniqueArray(
    fc.record({ step: fc.nat(12), first: value, cells: fc.tuple(cell, cell, cell) }),
    { selector: ({ step }) => step, minLength: 1 },
  );
  const seriesOf = (satellite, unsorted) => {
    const sorted = unsorted.toSorted((a, b) => a.step - b.step);
    const columns = CODES.map((code, i) => {
      const cells = sorted.map(({ first, cells }) => [{ value: first }, ...cells][i]);
      const values = Float64Array.from(cells, (one) => one.value);
      const lossOfLock = Uint8Array.from(cells, (one) => one.lost && !Number.isNaN(one.value));
      return [code, code[0] === "L" ? { values, lossOfLock } : { values }];
    });
    return {
      satellite,
      timeGps: Float64Array.from(sorted, ({ step }) => START_GPS + step * 7200.5),
      observables: new Map(columns.filter(([, { values }]) => !values.every(Number.isNaN))),
    };
  };
  const receiver = {
    markerName: "TEST",
    receiverType: "ANY",
    positionM: POSITION_M,
    moving: false,
    simulated: true,
    glonassChannels: new Map(),
  };
  const header = {
    version,
    receiver,
    observables: { G: CODES },
    firstEpochGps: START_GPS,
    intervalSeconds: 30,
  };
  return fc.assert(
    fc.asyncProperty(fc.array(rows, { minLength: 1, maxLength: 15, size: "max" }), async (all) => {
      const satellites = all.map((one, i) => seriesOf(SATELLITES[i], one));
      const file = await read(
        "written",
        [...writeRinexObservations(header, [satellites])].join(""),
      );
      expect(file.observations).toEqual([{ receiver, satellites }]);
      expect(file.warnings).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe.each([2.11, 3.04])("Hatanaka of RINEX %f equals the plain file", (version) => {
  const expectEqual = async (name, file, order?, options?) => {
    const [plain, compact] = [rinexText(file), hatanakaText(file, order)];
    const expected = contentOf(await read(name, plain, options));
    expect(expected.warnings).toEqual([]);
    expect(contentOf(await read(name, compact, options))).toEqual(expected);
  };

  it.each([
    ["satellite-leaves-and-returns", (epochs) => delete epochs[4].records.G01],
    [
      "satellites-swap-places",
      (epochs) =>
        Object.assign(epochs[4], { records: { G12: fieldsAt(12, 4), G01: fieldsAt(1, 4) } }),
    ],
    ["value-leaves-and-returns", (epochs) => epochs[4].records.G12.splice(1, 1, null)],
    ["arcs-reinitialised", (epochs) => Object.assign(epochs[4], { newArcs: ["G01"] })],
    ["all-reinitialised", (epochs) => Object.assign(epochs[4], { restart: true })],
    [
      "flag-that-stays-set",
      (epochs) => epochs.slice(3, 6).map(({ records }) => records.G01.splice(1, 1, [7, "18"])),
    ],
  ])("with %s", (name, change) => {
    const file = cleanFile(version, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    change(file.epochs);
    return expectEqual(name, file);
  });

  it("with any mixture of these, at any order, selection and interval", () => {
    const list =
      version < 3
        ? ["S1", "C1", "L1", "D1", "P2", "L2", "S2"]
        : ["S1C", "C1C", "L1C", "D1C", "C2W", "L2W", "S2W"];
    const field = fc.option(fc.tuple(value, fc.constantFrom("", "1", " 7", "45", "58")));
    const fields = fc.tuple(value, ...list.slice(1).map(() => field));
    const epoch = fc.record({
      records: fc.dictionary(fc.constantFrom(...SATELLITES), fields, {
        minKeys: 1,
        maxKeys: 15,
        size: "max",
      }),
      flag: fc.constantFrom(0, 0, 0, 0, 1),
      clock: fc.option(
        fc.integer({ min: -1e6, max: 1e6 }).map((ns) => ns / 1e9),
        { nil: undefined },
      ),
      restart: fc.constantFrom(false, false, false, false, true),
      newArcs: fc.subarray(SATELLITES, { maxLength: 2 }),
      afterEvent: fc.constantFrom(false, false, false, false, true),
    });
    const event = { flag: 4, lines: [headerLine("a remark", "COMMENT")] };
    return fc.assert(
      fc.asyncProperty(
        fc.array(epoch, { minLength: 1, maxLength: 12, size: "max" }),
        fc.integer({ min: 1, max: 5 }),
        fc.subarray(CODES, { minLength: 1 }),
        fc.constantFrom(undefined, 30),
        (drawn, order, selected, intervalSeconds) => {
          const epochs = drawn.flatMap((one, i) => [
            ...(one.afterEvent ? [event] : []),
            { ...one, at: 10 * i },
          ]);
          const file = { version, types: version < 3 ? list : { G: list }, epochs };
          return expectEqual("drawn", file, order, {
            selectObservables: () => selected,
            intervalSeconds,
          });
        },
      ),
      { seed: 2, numRuns: 60 },
    );
  });
});
