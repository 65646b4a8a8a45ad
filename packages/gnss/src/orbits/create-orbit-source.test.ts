import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createOrbitSource } from "./create-orbit-source";
import { glonassChannelsOf } from "./glonass-channels";
import { keplerPositionM } from "./kepler-position";

const DAY = 15_000 * 86_400;
const HOUR = 3600;
const AXIS_M = 26_560_000;
const INCLINATION = 0.96;
const MEAN_MOTION = Math.sqrt(3.986005e14 / AXIS_M ** 3);
const SPIN = 7.2921151467e-5;

/** A circular orbit in closed form. */
function truthM(seconds) {
  const [along, node] = [MEAN_MOTION * seconds, -SPIN * seconds];
  const [a, b] = [AXIS_M * Math.cos(along), AXIS_M * Math.sin(along) * Math.cos(INCLINATION)];
  const z = AXIS_M * Math.sin(along) * Math.sin(INCLINATION);
  return [a * Math.cos(node) - b * Math.sin(node), a * Math.sin(node) + b * Math.cos(node), z];
}

function table(fromHour, toHour, { step = 900, holes = [], shiftM = 0 } = {}) {
  const times = Array.from(
    { length: ((toHour - fromHour) * HOUR) / step + 1 },
    (_, i) => fromHour * HOUR + i * step,
  );
  const positionsM = Float64Array.from(
    times.flatMap((t) =>
      truthM(t).map((v, axis) => (holes.includes(t / HOUR) ? NaN : v + (axis ? 0 : shiftM))),
    ),
  );
  const orbit = { positionsM, clockOffsetsSeconds: Float64Array.from(times, (t) => 1e-9 * t) };
  return {
    epochsGps: Float64Array.from(times, (t) => DAY + t),
    intervalSeconds: step,
    satellites: new Map([["G01", orbit]]),
  };
}

const ZEROS =
  "semiMajorAxisRateMPerS meanMotionOffsetRadPerS meanMotionRateRadPerS2 inclinationRateRadPerS nodeRateRadPerS cucRad cusRad crcM crsM cicRad cisRad eccentricity perigeeRad clockDriftSecondsPerS";
const record = (hour, odd = {}) => ({
  ...Object.fromEntries(ZEROS.split(" ").map((name) => [name, 0])),
  kind: "kepler",
  satellite: "G01",
  referenceGps: DAY + hour * HOUR,
  healthy: true,
  clockOffsetSeconds: 5e-4,
  semiMajorAxisM: AXIS_M,
  inclinationRad: INCLINATION,
  nodeLongitudeRad: -SPIN * hour * HOUR,
  meanAnomalyRad: MEAN_MOTION * hour * HOUR,
  ...odd,
});

const sourceOf = (data) => createOrbitSource({ precise: [], broadcast: [], ...data });
const at = (source, hours) =>
  source.positionsM(
    "G01",
    Float64Array.from(hours, (hour) => DAY + hour * HOUR),
  );
function errorsM(data, hours) {
  const xyz = at(sourceOf(data), hours);
  return hours.map((hour, i) =>
    Math.hypot(...truthM(hour * HOUR).map((v, axis) => v - xyz[3 * i + axis])),
  );
}
const worstM = (data, hours) => Math.max(...errorsM(data, hours));
const hoursOver = (from, to) =>
  Array.from({ length: 200 }, (_, i) => from + ((to - from) * i) / 199);

describe("precise orbits", () => {
  it("follow the orbit to a millimetre", () => {
    expect(worstM({ precise: [table(0, 24)] }, hoursOver(2, 22))).toBeLessThan(0.001);
  });

  it("reach one interval past the ends and no further", () => {
    const data = { precise: [table(0, 23.75)] };
    expect(worstM(data, [-0.25, 23.9, 24])).toBeLessThan(3);
    expect(errorsM(data, [-0.251, 24.001, NaN, Infinity])).toEqual([NaN, NaN, NaN, NaN]);
  });

  it.each([23.75, 24])("join a day that ends at hour %d to the next", (end) => {
    expect(worstM({ precise: [table(24, 48), table(0, end)] }, hoursOver(23, 25))).toBeLessThan(
      0.001,
    );
  });

  it("leave a hole, and a stretch of under ten nodes, unknown", () => {
    const data = { precise: [table(0, 24, { holes: [10, 12] })] };
    expect(errorsM(data, [9.8, 10, 11, 12.2])).toEqual([NaN, NaN, NaN, NaN]);
    expect(worstM(data, [9.7, 9.75, 12.25, 12.3])).toBeLessThan(0.02);
  });

  it.each([[[10]], [[121 / 12]], [[10, 121 / 12, 122 / 12, 10.25, 124 / 12]]])(
    "fill one product's hole at %j from a sparser one",
    (holes) => {
      const precise = [table(0, 24, { step: 300, holes }), table(0, 24, { shiftM: 0.05 })];
      expect(worstM({ precise }, hoursOver(9, 11))).toBeLessThan(0.2);
      expect(worstM({ precise }, [5.1])).toBeLessThan(0.001);
    },
  );

  it("come before broadcast orbits, which fill their holes", () => {
    const data = { precise: [table(0, 24, { holes: [10], shiftM: 7 })], broadcast: [record(10)] };
    expect(errorsM(data, [9.7, 9.8, 10.2, 10.3]).map(Math.round)).toEqual([7, 0, 0, 7]);
    expect(sourceOf(data).clockOffsetSeconds("G01", DAY + 5000)).toBeCloseTo(5e-6, 10);
    expect(sourceOf(data).clockOffsetSeconds("G01", DAY + 10 * HOUR)).toBeCloseTo(5e-4, 10);
  });
});

describe("broadcast orbits", () => {
  it("follow the orbit for four hours either side", () => {
    expect(worstM({ broadcast: [record(6)] }, hoursOver(2, 9.99))).toBeLessThan(0.01);
    expect(errorsM({ broadcast: [record(6)] }, [1.9, 10.1])).toEqual([NaN, NaN]);
  });

  it.each([
    { meanAnomalyRad: 1 },
    { nodeRateRadPerS: 1e-6 },
    { crcM: 1e5 },
    { semiMajorAxisM: NaN },
  ])("outvote a corrupt record, even one given twice: %o", (fault) => {
    const broadcast = [
      record(2),
      record(4, fault),
      record(4, { ...fault, cucRad: 1e-9 }),
      record(6),
    ];
    expect(worstM({ broadcast }, hoursOver(0, 8))).toBeLessThan(0.01);
  });

  it("use unhealthy records only where they agree", () => {
    const sick = { healthy: false };
    expect(worstM({ broadcast: [record(2, sick), record(4, sick)] }, [3])).toBeLessThan(0.01);
    expect(
      worstM({ broadcast: [record(2, sick), record(4, { ...sick, perigeeRad: 1 })] }, [3]),
    ).toBeNaN();
  });

  it("solve Kepler's equation and add the relativistic clock term", () => {
    // At an eccentric anomaly of 90°, the radius is a and the term is −2·√(GM·a)·e/c².
    const eccentric = record(0, { eccentricity: 0.16, meanAnomalyRad: Math.PI / 2 - 0.16 });
    expect(Math.hypot(...keplerPositionM(eccentric, DAY))).toBeCloseTo(AXIS_M, 3);
    expect(sourceOf({ broadcast: [eccentric] }).clockOffsetSeconds("G01", DAY)).toBeCloseTo(
      5e-4 - 4.442807633e-10 * 0.16 * Math.sqrt(AXIS_M),
      10,
    );
  });
});

describe("mixed products", () => {
  const precise = [
    table(0, 12, { holes: [6] }),
    table(0, 12, { holes: [6], shiftM: 1 }),
    table(10, 20, { step: 300, shiftM: 2 }),
    table(60, 70),
  ];
  const broadcast = [0, 4, 6, 6, 20, 22, 24, 60].map((hour, i) => record(hour, { crcM: i }));

  it("give the same positions in any order of files and of times", () => {
    const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
    const hours = fc.array(
      fc.integer({ min: -20, max: 360 }).map((n) => n / 12),
      { minLength: 60 },
    );
    const property = fc.property(
      shuffled(precise),
      shuffled(broadcast),
      hours,
      (tables, records, asked) => {
        for (const times of [asked, asked.toSorted((a, b) => a - b)]) {
          const alone = times.flatMap((hour) => [...at(sourceOf({ precise, broadcast }), [hour])]);
          expect([...at(sourceOf({ precise: tables, broadcast: records }), times)]).toEqual(alone);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});

it("takes GLONASS channels by a vote near the time", () => {
  const records = [
    [0, 3],
    [1, -4],
    [2, -4],
    [240, 6],
    [241, 6],
    [242, 6],
    [243, 6],
  ].map(([hour, channel]) => record(hour, { kind: "glonass", satellite: "R01", channel }));
  expect(glonassChannelsOf(records.slice(0, 3), DAY)).toEqual(new Map([["R01", -4]]));
  expect(glonassChannelsOf(records, DAY + 240 * HOUR).get("R01")).toBe(6);
  expect(glonassChannelsOf(records, DAY + 9000 * HOUR).size).toBe(0);
});
