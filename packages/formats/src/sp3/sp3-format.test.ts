import { createOrbitSource, secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";

const read = async (text, options?) =>
  (await readGnssFiles(byteSourceOf("orbit", Buffer.from(text)), options))[0];

const DAY = secondsFromCalendar(2021, 3, 4);
const pad = (value, width) => String(value).padStart(width);
const record = (mark, id, values) => mark + id + values.map((v) => pad(v.toFixed(6), 14)).join("");
const position = (id, epoch) => record("P", id, [15000 + epoch, -20000, 9000.5, 12.25]);

function sp3({ version = "c", ids = ["G01", "R02"], scale = "GPS", epochs = 12, ...odd } = {}) {
  const lines = [
    `#${version}P2021  3  4  0  0  0.00000000 ${pad(odd.statedEpochs ?? epochs, 7)} ORBIT IGS14 FIT TEST`,
    "## 2147 345600.00000000   900.00000000 59277 0.0000000000000",
    `+  ${pad(ids.length, 3)}   ${ids.slice(0, 17).join("")}`,
    `%c M  cc ${scale} ccc`,
    `/* ${odd.comment ?? ""}`,
  ];
  for (let epoch = 0; epoch < epochs; epoch++) {
    const minutes = (odd.firstMinute ?? 0) + epoch * (odd.stepMinutes ?? 15);
    lines.push(
      `*  2021  3  4 ${pad(Math.floor(minutes / 60), 2)} ${pad(minutes % 60, 2)}  0.00000000`,
    );
    lines.push(...ids.flatMap((id) => (odd.records ?? position)(id, epoch)));
  }
  return `${lines.join("\n")}\nEOF\n`;
}

describe("SP3", () => {
  it.each(["b", "c", "d"])("version %s", async (version) => {
    const file = await read(sp3({ version }));
    expect(file).toMatchObject({ version, warnings: [], satellites: ["G01", "R02"] });
    expect([file.table.epochsGps[1], file.table.intervalSeconds]).toEqual([DAY + 900, 900]);
    const { positionsM, clockOffsetsSeconds } = file.table.satellites.get("R02");
    expect([...positionsM.slice(3, 6)]).toEqual([15_001_000, -20_000_000, 9_000_500]);
    expect(clockOffsetsSeconds[1]).toBe(12.25e-6);
  });

  it.each(["a", " "])("version %j with no system letters", async (version) => {
    const file = await read(sp3({ version, ids: ["  1", " 31"], scale: "ccc" }));
    expect(file).toMatchObject({ version: "a", satellites: ["G01", "G31"], warnings: [] });
  });

  it("velocities and correlations", async () => {
    const records = (id, epoch) => [
      position(id, epoch),
      "EP  55",
      record("V", id, [1, 2, 3, 4]),
      "EV  22",
    ];
    expect(await read(sp3({ records }))).toEqual(await read(sp3()));
  });

  it("CRLF and padded lines", async () => {
    expect(await read(sp3().replaceAll("\n", "    \r\n"))).toEqual(await read(sp3()));
  });

  it("over 85 satellites, and only the systems asked for", async () => {
    const ids = [..."GREC"].flatMap((system) =>
      Array.from({ length: 30 }, (_, i) => system + (i + 10)),
    );
    expect((await read(sp3({ version: "d", ids }))).table.satellites.size).toBe(120);
    const galileo = await read(sp3({ version: "d", ids }), { systems: ["E"] });
    expect([galileo.table.satellites.size, galileo.satellites.length]).toEqual([30, 120]);
  });

  it("zero positions are a hole that is not interpolated over", async () => {
    const records = (id, epoch) =>
      epoch === 12 ? record("P", id, [0, 0, 0, 999999.999999]) : position(id, epoch);
    const { table } = await read(sp3({ epochs: 25, records }));
    expect(table.satellites.get("G01").clockOffsetsSeconds[12]).toBeNaN();
    const times = Float64Array.from([11, 11.1, 12, 12.9, 13], (epoch) => DAY + 900 * epoch);
    const xyz = createOrbitSource({ precise: [table], broadcast: [] }).positionsM("G01", times);
    expect(Array.from(times, (_, i) => Math.round(xyz[3 * i]))).toEqual([
      15_011_000,
      NaN,
      NaN,
      NaN,
      15_013_000,
    ]);
  });

  it("hour 24, repeated in a file that is appended", async () => {
    const evening = sp3({ firstMinute: 1440 - 11 * 15 });
    const file = await read(evening + sp3().replaceAll("2021  3  4", "2021  3  5"));
    expect(file.table.epochsGps).toHaveLength(23);
    expect(file.table.epochsGps[11]).toBe(DAY + 86_400);
    expect(file.warnings).toEqual(["orbit: skipped 1 repeated epochs"]);
  });

  it.each([
    ["UTC", 18],
    ["GLO", 18],
    ["BDT", 14],
    ["TAI", -19],
    ["GAL", 0],
  ])("in %s", async (scale, seconds) => {
    expect((await read(sp3({ scale }))).table.epochsGps[0]).toBe(DAY + seconds);
  });

  it("thinned, with the old interval in its header", async () => {
    expect((await read(sp3({ stepMinutes: 30 }))).table.intervalSeconds).toBe(1800);
  });

  it("cut off inside a number", async () => {
    const file = await read(sp3().slice(0, -25));
    expect(file.table.epochsGps).toHaveLength(11);
    expect(file.warnings.join()).toMatch(/orbit:41: the file is cut off/);
  });

  it("a lost epoch line", async () => {
    const file = await read(sp3().replace("*  2021  3  4  0 15  0.00000000\n", ""));
    expect(file.table.satellites.get("G01").positionsM[0]).toBe(15_000_000);
    expect(file.warnings[0]).toMatch(/second position .* \(2 times\)/);
  });

  it("ten million epochs promised", async () => {
    const file = await read(sp3({ statedEpochs: 9_999_999 }));
    expect(file.table.epochsGps).toHaveLength(12);
    expect(file.warnings).toEqual(["orbit: the file holds 12 of its 9999999 epochs"]);
  });

  it("many satellites followed by many empty epochs", async () => {
    const ids = Array.from({ length: 90 }, (_, i) => `G${i + 10}`);
    const text = sp3({ ids, epochs: 1 }) + "*  2021  3  4  1  0  0.00000000\n".repeat(50_000);
    expect((await read(text)).problem.code).toBe("LIMIT_EXCEEDED");
  });

  it("a header alone", async () => {
    expect((await read(sp3({ epochs: 0 }))).problem.reason).toMatch(/no whole epoch/);
  });

  it("simulated", async () => {
    expect((await read(sp3({ comment: "SIMULATED DATA" }))).simulated).toBe(true);
    expect((await read(sp3())).simulated).toBe(false);
  });
});
