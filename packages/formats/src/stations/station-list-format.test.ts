import { describe, expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";

const read = async (content) =>
  (await readGnssFiles(byteSourceOf("list", Buffer.from(content))))[0];

const HEADS = "code,name,latitude,longitude,height\n";
const CLEAN = `${HEADS}HAXI,哈西,45.75,126.5,1150.25\n`;
const HAXI = {
  code: "HAXI",
  name: "哈西",
  position: { latitudeDeg: 45.75, longitudeDeg: 126.5, heightM: 1150.25 },
};
const GBK = { 哈: "b9fe", 西: "cef7", 代: "b4fa", 码: "c2eb", 名: "c3fb", 称: "b3c6" };
const gbk = (text) =>
  Buffer.concat(
    [...text].map((char) => (GBK[char] ? Buffer.from(GBK[char], "hex") : Buffer.from(char))),
  );

describe("a station list", () => {
  it.each([
    ["plain UTF-8", CLEAN],
    ["a BOM and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["GBK", gbk(CLEAN.replace("code,name", "代码,名称"))],
    [
      "semicolons and decimal commas",
      "sep=;\nCode;Name;Lat;Lon;Height (m)\nhaxi;哈西;45,75;126,5;1.150,25",
    ],
    ["quoted decimal commas", `${HEADS}"HAXI", "哈西","45,75","126,5","1150,25"`],
    [
      "Chinese heads in another order",
      "站名,经度（°）,纬度（°）,大地高/m,测站代码\n哈西,126.5,45.75,1150.25,HAXI",
    ],
    [
      "a title, units and blank rows",
      `"Our stations, 2021",,,,\n,,,,\n${HEADS},,deg,deg,m\n\nHAXI,哈西,45.75,126.5,1150.25,,\n,,,,\n`,
    ],
    ["degrees, minutes and seconds", `${HEADS}HAXI00CHN,哈西,45°45'00"N,东经126度30分,"1,150.25"`],
    ["full-width digits", `${HEADS}ＨＡＸＩ,哈西,４５．７５,126.5,1150.25 m`],
    ["the same list twice", CLEAN + CLEAN],
  ])("with %s", async (_, content) => {
    expect(await read(content)).toEqual({
      kind: "stations",
      name: "list",
      warnings: [],
      entries: [HAXI],
    });
  });

  it("with X, Y, Z", async () => {
    const [{ position }] = (await read("station,X,Y,Z\nEQTR,0,-6378237,0")).entries;
    expect(position).toEqual({ latitudeDeg: 0, longitudeDeg: -90, heightM: 100 });
  });

  it("with west and south written three ways", async () => {
    const { entries } = await read(
      `${HEADS}AAAA,,-0.5,-70.5,1\nBBBB,,0 30 S,70.5W,1\nCCCC,,-0:30:00,289.5,1`,
    );
    const position = { latitudeDeg: -0.5, longitudeDeg: -70.5, heightM: 1 };
    expect(entries).toEqual(["AAAA", "BBBB", "CCCC"].map((code) => ({ code, position })));
  });

  it("with names alone", async () => {
    const { entries } = await read('code,name\nHAXI,"=Ha, ""Xi"""');
    expect(entries).toEqual([{ code: "HAXI", name: '=Ha, "Xi"' }]);
  });

  it.each([
    ["GBK names under English heads", gbk(CLEAN), /as GBK text; if "哈西" is wrong/],
    [
      "one damaged byte",
      Buffer.concat([Buffer.from("code,name\nHAXI,哈尔滨西站"), Buffer.of(0xe9, 10)]),
      /lost characters/,
    ],
    ["no height", `${HEADS}HAXI,,45,126,`, /list:2: took a missing height as 0 m/],
    ["a code that lost its zero", "code,name\n759,Tsukuba", /four digits/],
    [
      "a column that is not known",
      "code,name,owner\nHAXI,Haxi,us",
      /did not use the columns "owner"/,
    ],
  ])("warns of %s", async (_, content, warning) => {
    expect((await read(content)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    ["no heads", "HAXI,Haxi,45.75,126.5,150\n", 1, /row of heads/],
    ["two latitude columns", "code,lat,latitude,lon\nHAXI,1,2,3", 1, /Both "lat" and "latitude"/],
    ["swapped angles", `${HEADS}HAXI,,126.5,45.75,150`, 2, /swapped/],
    ["unquoted decimal commas", `${HEADS}HAXI,,45,75,126,5,150`, 2, /more cells/],
    ["thousands or decimals", "code;lat;lon;h\nHAXI;45;126;1,234", 2, /decimals or thousands/],
    [
      "packed minutes and seconds",
      "code,纬度(度分秒),经度\nHAXI,45.4500,126.3",
      2,
      /not in degrees/,
    ],
    ["heights in feet", "code,lat,lon,height (ft)\nHAXI,45,126,500", 2, /not in metres/],
    ["map coordinates", "code,x,y,z\nHAXI,5068000.1,545000.2,150.3", 2, /map coordinates/],
    ["half a position", `Title\n${HEADS}\nHAXI,,45.75,,150`, 4, /no longitude/],
    ["one code in two places", `${CLEAN}HAXI,哈西,46,126.5,150`, 3, /also on line 2/],
    ["an open quote", `${HEADS}HAXI,"Haxi,45,126,150\nACHE,,45,127,150`, 2, /not closed/],
  ])("is refused for %s", async (_, content, line, reason) => {
    expect(await read(content)).toMatchObject({
      harmless: false,
      problem: { file: "list", line, reason: expect.stringMatching(reason) },
    });
  });

  it.each([
    "time,station,satellite,latitude,longitude,stec\n2021-01-01T00:00:00,HAXI,G01,45.1,126.2,9\n",
    "# Notes\n\n| Code | Name |\n|---|---|\n| HAXI | Haxi |\n",
  ])("is not seen in other tables: %j", async (content) => {
    expect((await read(content)).kind).toBe("unusable");
  });
});
