import { areaList } from "@vant/area-data";
import { pinyin } from "pinyin-pro";

/** GeoNames' codes of provinces, each with its GB/T 2260 prefix. */
const PROVINCES = new Map(
  (
    "01:34 02:33 03:36 04:32 05:22 06:63 07:35 08:23 09:41 10:13 11:43 12:42 13:65 14:54 15:62 " +
    "16:45 18:52 19:21 20:15 21:64 22:11 23:31 24:14 25:37 26:61 28:12 29:53 30:44 31:46 32:51 33:50"
  )
    .split(" ")
    .map((pair) => pair.split(":") as [string, string]),
);

/** Cities whose name in the gazetteer is not their pinyin. */
const CONVENTIONAL: Record<string, string> = {
  Harbin: "哈尔滨",
  Qiqihar: "齐齐哈尔",
  Hohhot: "呼和浩特",
  Ürümqi: "乌鲁木齐",
  Lhasa: "拉萨",
  Ordos: "鄂尔多斯",
  "Bayan Nur": "巴彦淖尔",
  Hailar: "海拉尔",
  Ulanhot: "乌兰浩特",
  "Xilin Hot": "锡林浩特",
  Jagdaqi: "加格达奇",
  Kashgar: "喀什",
  Korla: "库尔勒",
  Karamay: "克拉玛依",
  Aksu: "阿克苏",
  Hotan: "和田",
  Altay: "阿勒泰",
  Turpan: "吐鲁番",
  Golmud: "格尔木",
  "Hong Kong": "香港",
  Macau: "澳门",
  Taipei: "台北",
  Kaohsiung: "高雄",
  Taichung: "台中",
  Tainan: "台南",
  Hsinchu: "新竹",
  Keelung: "基隆",
  "Hualien City": "花莲",
  "Taitung City": "台东",
};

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
}): string | undefined {
  if (!["CN", "HK", "MO", "TW"].includes(city.country)) return undefined;
  if (city.name in CONVENTIONAL) return CONVENTIONAL[city.name];
  if (city.country !== "CN") return undefined;
  const key = PROVINCES.get(city.adminCode) + spellingOf(city.name);
  return cityNames.get(key) ?? countyNames.get(key) ?? undefined;
}
