import { countPerSystem, describeAt, geodeticFromEcef } from "@ionoscope/gnss";
import { describeFile, type FileDescription, findInputFiles } from "@ionoscope/pipeline";
import { printJson, printLines } from "../terminal/print";
import { reporter } from "../terminal/reporter";
import { inspectDocument, timeOf } from "./inspect-document";
import { inspectQuality, printQuality } from "./inspect-quality";

interface InspectOptions {
  quality: boolean;
  json?: boolean;
}

function linesOf(description: FileDescription): string[] {
  const { name, kind, version, simulated, sites = [], satellites, observables = {} } = description;
  const facts: [string, string | number | undefined][] = [
    ["file", name],
    ["kind", `${kind}${version ? `, version ${version}` : ""}${simulated ? " (SIMULATED)" : ""}`],
    ...sites.flatMap(
      ({ proposedCode, markerName, receiverType, positionM, moving }): [string, string][] => {
        const place = positionM && geodeticFromEcef(positionM);
        const position = place
          ? `${place.latitudeDeg.toFixed(5)}°, ${place.longitudeDeg.toFixed(5)}°, ${place.heightM.toFixed(0)} m`
          : "not in the header";
        return [
          ["station", `${proposedCode} (marker "${markerName}", receiver "${receiverType}")`],
          ["position", moving ? `${position}; moving` : position],
        ];
      },
    ),
    ["epochs", description.epochs],
    ["records", description.records],
    ["first", timeOf(description.firstGps)],
    ["last", timeOf(description.lastGps)],
    [
      "interval",
      description.intervalSeconds && `${Number(description.intervalSeconds.toFixed(3))} s`,
    ],
    [
      "satellites",
      satellites &&
        Object.entries(countPerSystem(satellites))
          .map((count) => count.join(" "))
          .join(", "),
    ],
    ...Object.entries(observables).map(([system, codes]): [string, string] => [
      `signals ${system}`,
      codes.join(" "),
    ]),
  ];
  return facts.flatMap(([label, value]) =>
    value === undefined ? [] : [`${label.padEnd(12)}${value}`],
  );
}

export async function inspect(
  path: string,
  orbitPaths: string[],
  options: InspectOptions,
): Promise<void> {
  const { files, problems } = findInputFiles([path]);
  for (const problem of problems) reporter.problem(problem);
  if (problems.length > 0) return;
  const file = { path, name: path };
  if (!files[0]?.named) return reporter.error(`${path}: This is a folder. Name one of its files.`);

  const parts = await describeFile(file);
  const descriptions = parts.filter((part) => part.kind !== "unusable");
  for (const part of parts) {
    if (part.kind !== "unusable") for (const warning of part.warnings) reporter.warn(warning);
    else if (part.harmless && descriptions.length > 0)
      reporter.note(describeAt(part.problem, `Passed over. ${part.problem.reason}`));
    else reporter.problem(part.problem);
  }
  if (descriptions.length === 0) return;
  const quality = options.quality ? await inspectQuality(file, descriptions, orbitPaths) : [];

  if (options.json) return printJson(inspectDocument(descriptions, quality));
  printLines([descriptions.map((description) => linesOf(description).join("\n")).join("\n\n")]);
  if (quality.length > 0) printQuality(quality);
}
