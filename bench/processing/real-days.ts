import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { expandHatanaka } from "./expand-hatanaka";

export interface RealDay {
  name: string;
  /** Observations, then orbits, as `fit` gets them. */
  paths: [observations: string, orbits: string];
  flags: string[];
  /** The observations as plain RINEX, which is all that convbin reads. */
  plainPath: string;
  packedPath: string;
}

export const dataPath = (path: string): string =>
  resolve(
    process.env.IONOSCOPE_TEST_DATA ?? join(import.meta.dirname, "../../../shared"),
    "data",
    path,
  );

/** Unpacks the two days into `scratch`. */
export function realDays(scratch: string): RealDay[] {
  const unpackedText = (path: string): string => gunzipSync(readFileSync(path)).toString("latin1");
  const dgar = dataPath("equatorial-2024-010/dgar0100.24o.gz");
  const esbc = dataPath("esbc-2020-177/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz");
  const [plainDgar, plainEsbc] = [join(scratch, "dgar0100.24o"), join(scratch, "esbc1770.20o")];
  writeFileSync(plainDgar, unpackedText(dgar), "latin1");
  writeFileSync(plainEsbc, expandHatanaka(unpackedText(esbc)), "latin1");
  return [
    {
      name: "DGAR, unpacked, GPS",
      paths: [plainDgar, dataPath("equatorial-2024-010/brdc0100.24n.gz")],
      flags: ["--systems", "G"],
      plainPath: plainDgar,
      packedPath: dgar,
    },
    {
      name: "ESBC, .crx.gz, every constellation",
      paths: [esbc, dataPath("esbc-2020-177/ESBC00DNK_R_20201770000_01D_MN.rnx.gz")],
      flags: [],
      plainPath: plainEsbc,
      packedPath: esbc,
    },
  ];
}
