import {
  type CodeBias,
  calendarFromSeconds,
  dayOfYear,
  type GpsSeconds,
  startOfDay,
  type TimeWindow,
} from "@ionoscope/gnss";

export interface BiasSolution {
  /** Differential biases; one without a validity of its own holds for the whole window. */
  biases: CodeBias[];
  window: TimeWindow;
  createdGps: GpsSeconds;
  samplingSeconds: number;
  /** How long each estimate holds. */
  spacingSeconds: number;
  software: string;
  comments: string[];
  simulated: boolean;
}

/** The format wants a three-letter agency, which a private network does not have. */
const AGENCY = "XXX";

/** `2021:001:00000` */
function sinexTime(timeGps: GpsSeconds): string {
  const day = String(dayOfYear(timeGps)).padStart(3, "0");
  const second = String(Math.floor(timeGps - startOfDay(timeGps))).padStart(5, "0");
  return `${calendarFromSeconds(timeGps).year}:${day}:${second}`;
}

/** Columns count bytes, so anything but printable ASCII would shift or break the line. */
const ascii = (text: string): string => text.replace(/[^ -~]/gu, "?");

function solutionLine(bias: CodeBias, window: TimeWindow): string {
  const { startGps, endGps } = bias.validity ?? window;
  return [
    " DSB ",
    bias.system.padEnd(4),
    (bias.satellite ?? bias.system).padEnd(3),
    ascii(bias.station ?? "")
      .padEnd(9)
      .slice(0, 9),
    bias.firstCode.padEnd(4),
    (bias.secondCode ?? "").padEnd(4),
    sinexTime(startGps),
    sinexTime(endGps),
    "ns  ",
    bias.biasNs.toFixed(4).padStart(21),
    bias.sigmaNs.toFixed(4).padStart(11),
  ].join(" ");
}

function block(name: string, lines: string[]): string {
  return `${[`+${name}`, ...lines, `-${name}`].join("\n")}\n`;
}

/** Bias-SINEX 1.00 in relative mode. */
export function* writeBiasSinex(solution: BiasSolution): Iterable<string> {
  const { biases, window, simulated } = solution;
  const span = `${sinexTime(window.startGps)} ${sinexTime(window.endGps)}`;
  const count = String(biases.length).padStart(8, "0");
  yield `%=BIA 1.00 ${AGENCY} ${sinexTime(solution.createdGps)} ${AGENCY} ${span} R ${count}\n`;
  yield block("FILE/REFERENCE", [
    "*INFO_TYPE_________ INFO________________________________________________________",
    ` OUTPUT             ${simulated ? "SIMULATED d" : "D"}ifferential code biases of a regional network`,
    ` SOFTWARE           ${ascii(solution.software)}`,
  ]);
  const comments = [...(simulated ? ["SIMULATED DATA, NOT MEASURED"] : []), ...solution.comments];
  yield block(
    "FILE/COMMENT",
    comments
      .flatMap((comment) => ascii(comment).match(/\S.{0,77}(?=\s|$)|\S{78}/g) ?? [])
      .map((line) => ` ${line}`),
  );
  const keyword = (name: string, value: string | number): string =>
    ` ${name.padEnd(39)} ${typeof value === "number" ? String(value).padStart(12) : value}`;
  yield block("BIAS/DESCRIPTION", [
    "*KEYWORD________________________________ VALUE(S)_______________________________",
    keyword("OBSERVATION_SAMPLING", solution.samplingSeconds),
    keyword("PARAMETER_SPACING", solution.spacingSeconds),
    keyword("DETERMINATION_METHOD", "IONOSPHERE_ANALYSIS"),
    keyword("BIAS_MODE", "RELATIVE"),
    keyword("TIME_SYSTEM", "G"),
  ]);
  yield block("BIAS/SOLUTION", [
    "*BIAS SVN_ PRN STATION__ OBS1 OBS2 BIAS_START____ BIAS_END______ UNIT __ESTIMATED_VALUE____ _STD_DEV___",
    ...biases.map((bias) => solutionLine(bias, window)),
  ]);
  yield "%=ENDBIA\n";
}
