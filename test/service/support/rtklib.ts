import { readFileSync, writeFileSync } from "node:fs";
import { byteSourceOf, readGnssFiles, writeRinexObservations } from "@ionoscope/formats";
import { geodeticFromEcef } from "@ionoscope/gnss";
import { mean, rms } from "../../support/figures";
import { runProgram } from "./programs";

/** Rewrites a station's GPS data as plain RINEX, which RTKLIB needs, with only these observables. */
export async function writePlainRinex(sourcePath, codes, path) {
  const source = byteSourceOf("source", readFileSync(sourcePath));
  const [{ observations, summary }] = await readGnssFiles(source, { systems: ["G"] });
  const [{ receiver, satellites }] = observations;
  const header = { ...summary, version: "2.11", receiver, observables: { G: codes } };
  writeFileSync(path, [...writeRinexObservations(header, [satellites])].join(""));
  return path;
}

/** Single-point positions by rnx2rtkp, as Earth-fixed metres by epoch. */
export async function solvePositions(observationPath, orbitPaths, ionosphere) {
  const settings = {
    "pos1-posmode": "single",
    "pos1-elmask": 15,
    "pos1-tropopt": "saas",
    "pos1-navsys": 1,
    "out-solformat": "xyz",
    ...ionosphere,
  };
  const settingsPath = `${observationPath}.conf`;
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(settingsPath, lines.join(""));
  const output = await runProgram("rnx2rtkp", "-k", settingsPath, observationPath, ...orbitPaths);
  const rows = output
    .split(/\r?\n/)
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(/\s+/));
  return new Map(rows.map((cells) => [`${cells[0]} ${cells[1]}`, cells.slice(2, 5).map(Number)]));
}

export const meanPositionM = (positions) =>
  [0, 1, 2].map((axis) => mean([...positions.values()].map((position) => position[axis])));

export function errorsAgainst(referenceM, positions) {
  const { latitudeDeg, longitudeDeg } = geodeticFromEcef(referenceM);
  const [latitude, longitude] = [latitudeDeg, longitudeDeg].map((deg) => (deg * Math.PI) / 180);
  const up = [
    Math.cos(latitude) * Math.cos(longitude),
    Math.cos(latitude) * Math.sin(longitude),
    Math.sin(latitude),
  ];
  const offsetsM = [...positions.values()].map((position) =>
    position.map((m, axis) => m - referenceM[axis]),
  );
  const heightsM = offsetsM.map((offset) => offset.reduce((sum, m, axis) => sum + m * up[axis], 0));
  const totalRmsM = rms(offsetsM.map((offset) => Math.hypot(...offset)));
  return {
    epochs: positions.size,
    horizontalRmsM: Math.sqrt(totalRmsM ** 2 - rms(heightsM) ** 2),
    verticalRmsM: rms(heightsM),
    verticalMeanM: mean(heightsM),
    totalRmsM,
  };
}
