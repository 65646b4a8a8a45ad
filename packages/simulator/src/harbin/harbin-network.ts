import {
  type LatLon,
  SECONDS_PER_DAY,
  type Station,
  secondsFromCalendar,
  type TimeWindow,
} from "@ionoscope/gnss";

export const HARBIN_NETWORK = { id: "harbin", name: "哈尔滨 Harbin" } as const;

export const HARBIN_CENTRE: LatLon = { latitudeDeg: 45.7, longitudeDeg: 126.6 };

export const HARBIN_DAY: TimeWindow = {
  startGps: secondsFromCalendar(2007, 9, 19),
  endGps: secondsFromCalendar(2007, 9, 19) + SECONDS_PER_DAY,
};

/** The positions are the towns', not the real antennas', and the codes are this project's. */
export const HARBIN_STATIONS: readonly Station[] = [
  { code: "DUIQ", name: "对青 Duiqing", latitudeDeg: 45.98, longitudeDeg: 126.39 },
  { code: "ACHE", name: "阿城 Acheng", latitudeDeg: 45.54, longitudeDeg: 126.97 },
  { code: "SHCH", name: "双城 Shuangcheng", latitudeDeg: 45.38, longitudeDeg: 126.31 },
  { code: "FANG", name: "方台 Fangtai", latitudeDeg: 45.99, longitudeDeg: 126.99 },
  { code: "HAXI", name: "哈西 Haxi", latitudeDeg: 45.7, longitudeDeg: 126.58 },
].map((town) => ({ ...town, heightM: 150, simulated: true }));
