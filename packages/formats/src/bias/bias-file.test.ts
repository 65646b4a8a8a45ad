import { findCodeBias, secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";

const read = async (text) => (await readGnssFiles(byteSourceOf("bias", Buffer.from(text))))[0];
const day = (dayOfYear) => secondsFromCalendar(2021, 1, dayOfYear);
const query = { system: "G", satellite: "G01", firstCode: "C1C", secondCode: "C2W" };

const dcb = (pair, title = "MONTHLY SOLUTION, YEAR 2021, MONTH 02") => `${title}
--------

DIFFERENTIAL (${pair}) CODE BIASES FOR SATELLITES AND RECEIVERS:

PRN / STATION NAME        VALUE (NS)  RMS (NS)
***   ****************    *****.***   *****.***
G01                       ${pair === "P1-P2" ? "   -7.000" : "    1.500"}       0.010
R     HAXI 12345M001        -12.250       0.080
`;

describe("CODE DCB", () => {
  it("satellites and receivers", async () => {
    const validity = { startGps: day(32), endGps: day(60) };
    expect(await read(dcb("P1-P2"))).toMatchObject({
      warnings: [],
      satellites: ["G01"],
      biases: [
        {
          satellite: "G01",
          firstCode: "C1W",
          secondCode: "C2W",
          biasNs: -7,
          sigmaNs: 0.01,
          validity,
        },
        { station: "HAXI", system: "R", firstCode: "C1P", secondCode: "C2P", biasNs: -12.25 },
      ],
    });
  });

  it.each(["ENDING DAY 050, 2021", "ENDING D050, 2021"])("a 30-day solution %s", async (ending) => {
    const { biases } = await read(dcb("P1-P2", `30-DAY SOLUTION, ${ending}`));
    expect(biases[0].validity).toEqual({ startGps: day(21), endGps: day(51) });
  });

  it("over the limit of records", async () => {
    const file = await read(dcb("P1-P2") + "G01                           1.000\n".repeat(600_000));
    expect(file.problem.code).toBe("LIMIT_EXCEEDED");
  });

  it("no dates in the title", async () => {
    const file = await read(dcb("P1-P2", "A SOLUTION"));
    expect(file.biases[0].validity).toBeUndefined();
    expect(file.warnings[0]).toMatch(/no dates/);
  });

  it("P1-P2 and P1-C1 joined, with CRLF", async () => {
    const file = await read((dcb("P1-P2") + dcb("P1-C1")).replaceAll("\n", "\r\n"));
    expect(file.warnings).toEqual([]);
    expect(findCodeBias(file.biases, { ...query, timeGps: day(40) }).biasNs).toBe(-8.5);
  });

  it("cut off inside a number", async () => {
    const file = await read(dcb("P1-P2").slice(0, -16));
    expect(file.biases).toHaveLength(1);
    expect(file.warnings[0]).toMatch(/^bias:9: the file is cut off/);
  });
});

const SPAN = "2021:010:00000 2021:011:00000";
const sinex = (...records) =>
  `%=BIA 1.00 TST 2021:020:00000 TST 2021:010:00000 2021:012:00000 R 99999999
+BIAS/SOLUTION
*BIAS SVN_ PRN STATION__ OBS1 OBS2 BIAS_START____ BIAS_END______ UNIT
${records.join("\n")}
-BIAS/SOLUTION
%=ENDBIA
`;

describe("Bias-SINEX", () => {
  it("DSB with several validity spans, one ending at second 86399", async () => {
    const { biases } = await read(
      sinex(
        " DSB  G063 G01           C1C  C2W  2021:010:00000 2021:010:86399 ns   -7.25E+00 2.0E-01",
        " DSB  G063 G01           C1C  C2W  2021:011:00000 2021:012:00000 ns   -6.5 0.1",
      ),
    );
    const at = (timeGps) => findCodeBias(biases, { ...query, timeGps });
    expect(at(day(11) - 0.5)).toMatchObject({
      biasNs: -7.25,
      sigmaNs: 0.2,
    });
    expect(at(day(11))).toMatchObject({ biasNs: -6.5 });
    expect(at(day(15))).toMatchObject({ biasNs: -6.5 });
  });

  it("OSB among phase biases and damaged records", async () => {
    const file = await read(
      sinex(
        ` OSB  G063 G01           C1C       ${SPAN} ns   2.0 0.3`,
        ` OSB  G063 G01           C2W       ${SPAN} ns   5.5 0.4`,
        ` OSB  G063 G01           L1C       ${SPAN} cyc  0.1 0.0`,
        ` OSB  G063 G01           C5Q       ${SPAN} ns   ***** 0.0`,
      ),
    );
    expect(findCodeBias(file.biases, { ...query, timeGps: day(10) })).toMatchObject({
      biasNs: -3.5,
      sigmaNs: 0.5,
    });
    expect(file.warnings).toEqual([
      "bias:6: skipped a phase bias, which is not needed",
      "bias:7: skipped a bias that is not a number",
    ]);
  });

  it("long station names, two-digit years and an open end", async () => {
    const { biases, satellites } = await read(
      sinex(
        " DSB  C    C   HAXI00CHN C2I  C6I  21:011:00000 00:000:00000 ns   3.0 0.1",
        ` DSB  R747 R02 haxi      C1P  C2P  ${SPAN} ns   4.0`,
      ),
    );
    expect(biases).toMatchObject([
      {
        system: "C",
        station: "HAXI",
        satellite: undefined,
        validity: { startGps: day(11), endGps: day(12) },
      },
      { system: "R", station: "HAXI", satellite: "R02", biasNs: 4 },
    ]);
    expect(satellites).toEqual([]);
  });

  it("cut off inside a number", async () => {
    const record = ` OSB  G063 G01           C1C       ${SPAN} ns   12.75`;
    const text = sinex(record, record);
    const file = await read(text.slice(0, text.lastIndexOf("2.75")));
    expect(file.biases).toHaveLength(1);
    expect(file.warnings[0]).toMatch(/cut off/);
  });
});
