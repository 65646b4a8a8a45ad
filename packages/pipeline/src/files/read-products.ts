import { readGnssFiles } from "@ionoscope/formats";
import type {
  CodeBias,
  GnssSystem,
  InputProblem,
  KlobucharCoefficients,
  OrbitData,
  StationEntry,
  TecMaps,
} from "@ionoscope/gnss";
import { type InputFile, withFileSource } from "./input-file";

/** Everything that is not an observation. */
export interface Products {
  orbits: OrbitData;
  gim: TecMaps[];
  /** From bias files. */
  biases: CodeBias[];
  /** From inside IONEX files. Kept apart, so that a map given for comparison never enters a fit. */
  gimBiases: CodeBias[];
  klobuchar: KlobucharCoefficients[];
  stationEntries: StationEntry[];
  warnings: string[];
  problems: InputProblem[];
}

export async function readProducts(
  files: readonly InputFile[],
  { systems }: { systems?: readonly GnssSystem[] } = {},
): Promise<Products> {
  const options = { systems, selectObservables: () => [] };
  const parts = [];
  for (const file of files) {
    parts.push(...(await withFileSource(file, (source) => readGnssFiles(source, options))));
  }
  return {
    orbits: {
      precise: parts.flatMap((part) => (part.kind === "sp3" ? [part.table] : [])),
      broadcast: parts.flatMap((part) => (part.kind === "navigation" ? part.ephemerides : [])),
    },
    gim: parts.flatMap((part) => (part.kind === "ionex" ? [part.maps] : [])),
    biases: parts.flatMap((part) => (part.kind === "bias" ? part.biases : [])),
    gimBiases: parts.flatMap((part) => (part.kind === "ionex" ? part.biases : [])),
    klobuchar: parts.flatMap((part) => (part.kind === "navigation" ? part.klobuchar : [])),
    stationEntries: parts.flatMap((part) => (part.kind === "stations" ? part.entries : [])),
    warnings: parts.flatMap((part) =>
      part.kind === "unusable" || part.kind === "observation" ? [] : part.warnings,
    ),
    problems: parts.flatMap((part) =>
      part.kind === "unusable" && !part.harmless ? [part.problem] : [],
    ),
  };
}
