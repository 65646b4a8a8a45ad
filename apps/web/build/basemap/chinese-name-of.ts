import { areaList } from "@vant/area-data";
import { pinyin } from "pinyin-pro";
import { NAMES_ABROAD, NAMES_IN_CHINA } from "./conventional-names";

/** GeoNames' codes of provinces, each with its GB/T 2260 prefix. */
const PROVINCES = new Map(
  (
    "01:34 02:33 03:36 04:32 05:22 06:63 07:35 08:23 09:41 10:13 11:43 12:42 13:65 14:54 15:62 " +
    "16:45 18:52 19:21 20:15 21:64 22:11 23:31 24:14 25:37 26:61 28:12 29:53 30:44 31:46 32:51 33:50"
  )
    .split(" ")
    .map((pair) => pair.split(":") as [string, string]),
);

const spellingOf = (name: string): string =>
  name
    .replace(/ (City|Shi)$/, "")
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z]/g, "");

/** Names by province and spelling; null where two divisions of one rank are spelt alike. */
function namesOf(divisions: Record<string, string>): Map<string, string | null> {
  const names = new Map<string, string | null>();
  for (const [code, fullName] of Object.entries(divisions)) {
    const name = fullName.length > 2 ? fullName.replace(/(地区|市|县|区)$/, "") : fullName;
    const key = code.slice(0, 2) + spellingOf(pinyin(name, { toneType: "none" }));
    names.set(key, names.has(key) && names.get(key) !== name ? null : name);
  }
  return names;
}

const cityNames = namesOf(areaList.city_list);
const countyNames = namesOf(areaList.county_list);

/** The gazetteer is romanised, so a Chinese name is found by its pinyin within the province. */
export function chineseNameOf(city: {
  name: string;
  country: string;
  adminCode: string;
  population: number;
}): string | undefined {
  if (!["CN", "HK", "MO", "TW"].includes(city.country)) {
    return city.population > 100_000 ? NAMES_ABROAD.get(city.name) : undefined;
  }
  if (city.country !== "CN" || NAMES_IN_CHINA.has(city.name)) return NAMES_IN_CHINA.get(city.name);
  const key = PROVINCES.get(city.adminCode) + spellingOf(city.name);
  return cityNames.get(key) ?? countyNames.get(key) ?? undefined;
}
