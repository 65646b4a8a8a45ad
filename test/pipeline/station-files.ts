import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeRinexObservations, writeSp3 } from "@ionoscope/formats";
import { describeAt } from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS } from "@ionoscope/ionosphere";
import { createInlineRunner, loadNetwork, pipelineTasks, surveyInputs } from "@ionoscope/pipeline";
import { createSimulation, HARBIN_DAY } from "@ionoscope/simulator";
import { scratchFolder } from "../support/cli";

export const hours = (from, to) => ({
  startGps: HARBIN_DAY.startGps + from * 3600,
  endGps: HARBIN_DAY.startGps + to * 3600,
});

export const simulation = createSimulation({ span: hours(0, 3) });

export const orbitText = (table = simulation.orbitTable()) =>
  [...writeSp3(table, { simulated: true })].join("");

function cut({ satellite, timeGps, observables }, isKept) {
  const keep = (column) => column?.filter((_, row) => isKept(timeGps[row]));
  const columns = [...observables].map(([code, { values, lossOfLock }]) => [
    code,
    { values: keep(values), lossOfLock: keep(lossOfLock) },
  ]);
  return { satellite, timeGps: keep(timeGps), observables: new Map(columns) };
}

/** A simulated station's RINEX 3 file, with whatever is odd about it. */
export function rinexText({
  code = "HAXI",
  from = simulation,
  span = from.settings.span,
  everySeconds = 1,
  receiver,
  codes,
  convert = (observed) => observed,
} = {}) {
  const { observations } = from.observe(code);
  const isKept = (timeGps) =>
    timeGps >= span.startGps && timeGps < span.endGps && timeGps % everySeconds === 0;
  const satellites = observations.satellites.map((observed) => convert(cut(observed, isKept)));
  const header = {
    version: "3.04",
    receiver: { ...observations.receiver, ...receiver },
    observables: codes ?? { G: ["C1W", "L1W", "C2W", "L2W"] },
    firstEpochGps: span.startGps,
    intervalSeconds: from.settings.intervalSeconds,
  };
  return [...writeRinexObservations(header, [satellites])].join("");
}

/** Writes `{ name: text }` into a new folder. */
export function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** The network that the files give, with orbits unless they bring their own, and all that was said. */
export async function load(files, selection = {}) {
  const said = [];
  const say = (text) => said.push(text);
  const reporter = {
    progress() {},
    note: say,
    warn: say,
    problem: (problem) => say(describeAt(problem, problem.reason)),
  };
  const survey = await surveyInputs([folderOf({ "orbits.sp3": orbitText(), ...files })], reporter);
  const network = await loadNetwork(
    survey,
    { settings: DEFAULT_TRACK_SETTINGS, ...selection },
    createInlineRunner(pipelineTasks),
    reporter,
  );
  return {
    ...network,
    codes: network.tracks.map(({ station }) => station.code),
    said: said.join("\n"),
  };
}
