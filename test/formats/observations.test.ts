import { describe, expect, it } from "vitest";
import { hatanakaText } from "./support/hatanaka-text";
import { contentOf, read, samplesOf } from "./support/read";
import {
  CODES,
  cleanFile,
  fieldsAt,
  headerLine,
  POSITION_M,
  positionLine,
  rinexText,
  START_GPS,
  typeLines,
} from "./support/rinex-text";

const ELSEWHERE_M = [-2_600_000, 3_600_000, 4_560_000];
const comment = (text) => headerLine(text, "COMMENT");

describe.each([
  ["RINEX 2", 2.11, rinexText],
  ["RINEX 3", 3.04, rinexText],
  ["RINEX 4", 4.01, rinexText],
  ["Hatanaka 1", 2.11, hatanakaText],
  ["Hatanaka 3", 3.04, hatanakaText],
])("%s", (_, version, write) => {
  const readWith = (name, change, options?, times?) => {
    const file = cleanFile(version, times);
    change(file);
    return read(name, write(file), options);
  };
  const clean = () => readWith("clean", () => {});
  const inserting =
    (...events) =>
    (file) =>
      file.epochs.splice(2, 0, ...events);

  it("gives the values, the receiver and a summary", async () => {
    const file = await clean();
    const columns = CODES.map((code, i) => [
      code,
      [0, 30, 60, 90].map((at) => fieldsAt(12, at)[i]),
    ]);
    expect(samplesOf(file, "G12")).toEqual({
      at: [0, 30, 60, 90],
      lost: { L1C: [], L2W: [] },
      ...Object.fromEntries(columns),
    });
    expect(file).toMatchObject({ version, warnings: [] });
    expect(file.summary).toEqual({
      epochs: 4,
      firstEpochGps: START_GPS,
      lastEpochGps: START_GPS + 90,
      intervalSeconds: 30,
      satellites: ["G01", "G12"],
      observables: { G: CODES },
    });
    expect(file.observations[0].receiver).toEqual({
      markerName: "TEST",
      receiverType: "TEST RECEIVER",
      positionM: POSITION_M,
      moving: false,
      simulated: false,
      glonassChannels: new Map(),
    });
  });

  it.each([
    [
      "comment-event",
      {
        at: 45,
        flag: 4,
        lines: [comment("> 2021 03 04 05 00 45.0000000  0  1"), comment("MARKER NAME")],
      },
    ],
    ["event-with-blank-date", { flag: 4, lines: [comment("splice")] }],
    ["external-event", { at: 41.5, flag: 5, lines: [] }],
    ["same-site-again", { flag: 3, lines: [headerLine("TEST", "MARKER NAME")] }],
    ["cycle-slip-records", { at: 30, flag: 6, records: { G01: [null, 7, null, -2] } }],
    ["epoch-without-satellites", { at: 45, records: {} }],
    ["epoch-of-zeros", { at: 45, records: { G30: [0, 0, 0, 0] } }],
  ])("%s leaves the other epochs as they are", async (name, event) => {
    expect(contentOf(await readWith(name, inserting(event)))).toEqual(contentOf(await clean()));
  });

  it("types-changed-mid-file are applied", async () => {
    const types = version < 3 ? ["L2", "C5", "C1"] : { G: ["L2W", "C5X", "C1C"] };
    const file = await readWith("types-changed", (odd) => {
      for (const epoch of odd.epochs.slice(2))
        epoch.records = { G01: [epoch.at + 1, epoch.at + 2, epoch.at + 3] };
      inserting({ flag: 4, lines: typeLines(types) })(odd);
    });
    const [first, second] = [fieldsAt(1, 0), fieldsAt(1, 30)];
    expect(samplesOf(file, "G01")).toMatchObject({
      C1C: [first[0], second[0], 63, 93],
      L1C: [first[1], second[1], Number.NaN, Number.NaN],
      L2W: [first[3], second[3], 61, 91],
      C5X: [Number.NaN, Number.NaN, 62, 92],
    });
  });

  it.each([
    [
      "position-changed",
      { flag: 4, lines: [positionLine(ELSEWHERE_M)] },
      { markerName: "TEST", positionM: ELSEWHERE_M },
    ],
    [
      "new-site",
      { flag: 3, lines: [headerLine("NEXT", "MARKER NAME"), positionLine(ELSEWHERE_M)] },
      { markerName: "NEXT", positionM: ELSEWHERE_M },
    ],
    [
      "new-site-without-position",
      { flag: 3, lines: [headerLine("NEXT", "MARKER NAME")] },
      { positionM: undefined },
    ],
    ["starts-moving", { at: 45, flag: 2, lines: [] }, { moving: true }],
  ])("%s starts other observations", async (name, event, receiver) => {
    const file = await readWith(name, inserting(event));
    expect(file.observations).toMatchObject([
      { receiver: { markerName: "TEST", positionM: POSITION_M, moving: false } },
      { receiver },
    ]);
    expect([0, 1].map((site) => samplesOf(file, "G01", site).at)).toEqual([
      [0, 30],
      [60, 90],
    ]);
  });

  it("blank-and-zero-fields are missing, and a column of them is left out", async () => {
    const file = await readWith("blank-and-zero-fields", ({ epochs }) => {
      for (const { records } of epochs) records.G01 = [5, 6, 0, null];
      epochs[1].records.G01 = [0, -6.5, null, null];
      epochs[2].records.G01 = [null, null, null, null];
    });
    expect(samplesOf(file, "G01")).toEqual({
      at: [0, 30, 90],
      C1C: [5, Number.NaN, 5],
      L1C: [6, -6.5, 6],
      lost: { L1C: [] },
    });
  });

  it.each([
    ["blank-system-letter", " 01"],
    ["blank-in-number", "G 1"],
    ["blank-letter-and-number", "  1"],
  ])("%s is read", async (name, id) => {
    const file = await readWith(name, ({ epochs }) => {
      for (const epoch of epochs)
        epoch.records = { [id]: epoch.records.G01, G12: epoch.records.G12 };
    });
    expect(contentOf(file)).toEqual(contentOf(await clean()));
  });

  it("clock-offsets change nothing", async () => {
    const file = await readWith("clock-offsets", ({ epochs }) => {
      for (const i of [0, 1, 3]) epochs[i].clock = -0.000123456 * (i + 1);
    });
    expect(contentOf(file)).toEqual(contentOf(await clean()));
  });

  it("scale-factors are applied to the types that they name", async () => {
    const line =
      version < 3
        ? headerLine("    10     2    L1    L2", "OBS SCALE FACTOR")
        : headerLine("G   10   2 L1C L2W", "SYS / SCALE FACTOR");
    const file = await readWith(
      "scale-factors",
      (odd) => Object.assign(odd, { header: [line] }),
      {},
      [0],
    );
    const [c1, l1, , l2] = fieldsAt(1, 0);
    expect(samplesOf(file, "G01")).toMatchObject({ C1C: [c1], L1C: [l1 / 10], L2W: [l2 / 10] });
  });

  it.each([
    ["glonass-time", "M", "GLO", 18],
    ["glonass-time-by-default", "R", "", 18],
    ["beidou-time", "M", "BDT", 14],
    ["galileo-time", "M", "GAL", 0],
  ])("%s is converted to GPS time", async (name, system, scale, aheadSeconds) => {
    const header = [
      headerLine(`  2021     3     4     5     0    0.0000000     ${scale}`, "TIME OF FIRST OBS"),
    ];
    const file = await readWith(name, (odd) => Object.assign(odd, { system, header }));
    expect(samplesOf(file, "G01").at[0]).toBe(aheadSeconds);
    expect(file.summary.firstEpochGps).toBe(START_GPS + aheadSeconds);
  });

  it.each([
    ["zero-position", { position: [0, 0, 0] }, { positionM: undefined }],
    ["blank-marker", { marker: "" }, { markerName: "" }],
    [
      "long-marker",
      { marker: "harbin institute roof, north pillar" },
      { markerName: "harbin institute roof, north pillar" },
    ],
    ["spaceborne", { header: [headerLine("SPACEBORNE", "MARKER TYPE")] }, { moving: true }],
    ["simulated", { header: [comment("SIMULATED data")] }, { simulated: true }],
    [
      "glonass-channels",
      {
        header: [
          headerLine("  3 R01  1 R 2 -4", "GLONASS SLOT / FRQ #"),
          headerLine("    R10 -7", "GLONASS SLOT / FRQ #"),
        ],
      },
      {
        glonassChannels: new Map([
          ["R01", 1],
          ["R02", -4],
          ["R10", -7],
        ]),
      },
    ],
  ])("%s shows in the receiver", async (name, change, receiver) => {
    const file = await readWith(name, (odd) => Object.assign(odd, change));
    expect(file.observations[0].receiver).toMatchObject(receiver);
  });

  it("no-position stays absent", async () => {
    const file = await readWith("no-position", (odd) => Object.assign(odd, { position: null }));
    expect(file.observations[0].receiver.positionM).toBeUndefined();
  });

  it("loss-of-lock comes from bit 0 and from power failures", async () => {
    const file = await readWith("loss-of-lock", ({ epochs }) => {
      epochs[0].records.G01[1] = [1, "47"];
      epochs[1].records.G01[1] = [2, "57"];
      epochs[3].flag = 1;
    });
    expect(samplesOf(file, "G01").lost).toEqual({ L1C: [30, 90], L2W: [90] });
  });

  it("epochs-out-of-order are sorted, and repeats dropped with a warning", async () => {
    const file = await readWith("out-of-order", () => {}, {}, [60, 90, 0, 30, 30, 60]);
    expect({ ...contentOf(file), warnings: [] }).toEqual(contentOf(await clean()));
    expect(file.warnings).toEqual([
      expect.stringMatching(/^out-of-order:\d+: time repeats or goes back/),
    ]);
  });

  describe("thinned to 30 s", () => {
    const options = { intervalSeconds: 30 };
    const every = (step) => Array.from({ length: 95 / step }, (_, i) => i * step);

    it.each([1, 5, 15, 30])(
      "from %i s gives the 30 s file, and summarises all of it",
      async (step) => {
        const times = [...every(step).filter((at) => at < 90), 90];
        const file = await readWith("fast", () => {}, options, times);
        expect(file.observations).toEqual((await clean()).observations);
        expect(file.summary).toMatchObject({ epochs: times.length, intervalSeconds: step });
      },
    );

    it.each([
      ["flag", (epoch) => epoch.records.G01.splice(3, 1, [9, "1"]), { L1C: [], L2W: [60] }],
      ["missing-phase", (epoch) => epoch.records.G01.splice(1, 1, null), { L1C: [60], L2W: [] }],
      ["zero-phase", (epoch) => epoch.records.G01.splice(1, 1, 0), { L1C: [60], L2W: [] }],
      ["missing-code", (epoch) => epoch.records.G01.splice(0, 1, null), { L1C: [], L2W: [] }],
      ["missing-satellite", (epoch) => delete epoch.records.G01, { L1C: [60], L2W: [60] }],
      ["power-failure", (epoch) => Object.assign(epoch, { flag: 1 }), { L1C: [60], L2W: [60] }],
    ])("carries a %s in a skipped epoch forward", async (name, change, lost) => {
      const file = await readWith(name, ({ epochs }) => change(epochs[8]), options, every(5));
      expect(samplesOf(file, "G01").lost).toEqual(lost);
    });

    it("sees no loss of lock in a constellation that is logged less often", async () => {
      const file = await readWith(
        "two-rates",
        (odd) => {
          if (version >= 3) odd.types.R = ["C1C", "L1C", "C2P", "L2P"];
          for (const { at, records } of odd.epochs)
            if (at % 30 === 0) records.R05 = fieldsAt(5, at);
        },
        options,
        every(5),
      );
      expect(samplesOf(file, "R05").lost).toEqual({ L1C: [], L2P: [] });
    });
  });

  it("keeps only what is selected, and still summarises everything", async () => {
    const addSystems = (odd) => {
      if (version >= 3) Object.assign(odd.types, { R: CODES, S: CODES });
      for (const { at, records } of odd.epochs)
        Object.assign(records, { R05: fieldsAt(5, at), S23: fieldsAt(23, at) });
    };
    const keptOf = async (options) => {
      const file = await readWith("mixed", addSystems, options);
      expect(file.summary).toMatchObject({ epochs: 4, satellites: ["G01", "G12", "R05", "S23"] });
      return file.observations[0].satellites.map(
        ({ satellite, observables }) => `${satellite}:${observables.size}`,
      );
    };
    expect(await keptOf({ systems: ["R"] })).toEqual(["R05:4"]);
    expect(await keptOf({ selectObservables: (_, offered) => offered.slice(1, 2) })).toEqual([
      "G01:1",
      "G12:1",
      "R05:1",
    ]);
    expect(await keptOf({ selectObservables: () => [] })).toEqual([]);
  });
});
