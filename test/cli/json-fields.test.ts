import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { runCliJson, scratchFolder } from "../support/cli";
import { fieldPaths } from "../support/field-paths";

const folder = scratchFolder();
const documents = {};

beforeAll(async () => {
  const small = ["--station-count", "2", "--hours", "2", "--interval", "2m"];
  documents.simulate = await runCliJson(["simulate", "--out", folder, ...small]);
});

/** Scripts read these. A field may be added here, and never renamed or removed. */
const PROMISED = {
  inspect: `file kind version simulated warnings epochs firstEpoch lastEpoch intervalSeconds
    satellitesPerSystem.G satellites observables.G
    stations.{code,markerName,receiverType,moving,latitude,longitude,height}
    quality.{station,date,system,codes,completeness,observedSamples,keptSamples,arcs,shortArcs}
    quality.{slipsFound,slipsRepaired,levellingScatter}
    quality.droppedSamples.{noOrbit,belowMask,noGlonassChannel,missingSignal,phaseOutlier,shortArc}`,
  tec: `samples.{time,station,satellite,arc,azimuth,elevation,latitude,longitude,stec,mapping}
    samples.{codes,simulated}`,
  fit: `simulated refused
    fits.{station,model,start,end,simulated,observations,m0,meanVtec,dilution,warnings}
    fits.{satellites,advice} fits.gim.{mean,rms,count} fits.origin.{latitude,longitude}
    fits.coefficients.{term,value,sigma} fits.linkBiases.{station,satellite,codes,ns,sigma}
    cross.{from,to,model,start,surfaceRms,dstecRms,observedRms}
    biases.{station,satellite,system,codes,ns,sigma,start,end}
    biasDatum.{system,codes,source,start,end}`,
  validate: "simulated results.{station,model,dstecRms,observedRms,count,withinTwoSigma}",
  simulate: "simulated stations files",
  ingest: `network simulated files.{id,name,state,warnings,problems}
    days.{date,stations,samples,models,refusedFits}`,
};

const expanded = (text) =>
  text.split(/\s+/).flatMap((word) => {
    const [, start, names] = /^(.*)\{(.*)\}$/.exec(word) ?? [word, "", word];
    return names.split(",").map((name) => start + name);
  });

it.each([
  ["simulate"],
  ["inspect", join(folder, "S00100SIM_U_20072620000_01D_02M_GO.rnx")],
  ["tec", folder],
  ["fit", folder, "--model", "plane,kriging"],
  ["validate", folder, "--model", "plane"],
  ["ingest", folder, "--network", "net", "--jobs", "1", "--data", scratchFolder()],
])("%s --json has the fields that were promised, and no others", async (command, ...args) => {
  const paths = fieldPaths(documents[command] ?? (await runCliJson([command, ...args])));
  const leaves = paths.filter((path) => !paths.some((other) => other.startsWith(`${path}.`)));
  expect(leaves).toEqual(expanded(PROMISED[command]).sort());
});
