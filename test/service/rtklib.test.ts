import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCli, scratchFolder } from "../support/cli";
import { describeIfAvailable, sharedPath } from "../support/shared-data";
import { findProgram } from "./support/programs";
import { errorsAgainst, meanPositionM, solvePositions, writePlainRinex } from "./support/rtklib";

const dutch = (name) => sharedPath("data/nl-2021-001", name);
const available = findProgram("rnx2rtkp") && existsSync(dutch(""));

describeIfAvailable(available, "it needs RTKLIB's rnx2rtkp and the test data", "RTKLIB", () => {
  it("places a station that the map never saw better with our IONEX than with the broadcast model", async ({
    annotate,
  }) => {
    const folder = scratchFolder();
    const archive = ["--network", "nl", "--data", join(folder, "data")];
    const others = ["delf0010.21d", "eijs0010.21d", "rovn0010.21d", "wsra0010.21d", "igs21385.sp3"];
    // RTKLIB ignores the file unless its extension has three characters and ends in "i".
    const ionexPath = join(folder, "nlnd0010.21i");
    for (const command of [
      ["ingest", ...others.map(dutch), "--systems", "G", ...archive],
      ["export", "--format", "ionex", "--out", ionexPath, ...archive],
    ]) {
      const { status, stderr } = await runCli(command);
      expect(status, stderr).toBe(0);
    }

    const zegv = (name, codes) => writePlainRinex(dutch("zegv0010.21d"), codes, join(folder, name));
    const [single, dual] = [
      await zegv("single.21o", ["C1W"]),
      await zegv("dual.21o", ["C1W", "C2W"]),
    ];
    const solve = (path, correction) =>
      solvePositions(path, [dutch("brdc0010.21n")], {
        "pos1-ionoopt": correction,
        "file-ionofile": ionexPath,
      });
    const dualFrequency = await solve(dual, "dual-freq");
    const referenceM = meanPositionM(dualFrequency);
    const errors = {
      none: errorsAgainst(referenceM, await solve(single, "off")),
      broadcast: errorsAgainst(referenceM, await solve(single, "brdc")),
      ionex: errorsAgainst(referenceM, await solve(single, "ionex-tec")),
      dualFrequency: errorsAgainst(referenceM, dualFrequency),
    };
    for (const [name, figures] of Object.entries(errors)) {
      const texts = Object.entries(figures).map(
        ([figure, value]) => `${figure} ${Number(value.toFixed(2))}`,
      );
      await annotate(`${name}: ${texts.join(", ")}`);
    }

    expect(errors.ionex.epochs).toBe(2880);
    expect(errors.ionex.totalRmsM).toBeLessThan(0.8 * errors.broadcast.totalRmsM);
    expect(Math.abs(errors.ionex.verticalMeanM)).toBeLessThan(0.5);
  });
});
