import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const ROOT = resolve(import.meta.dirname, "..");

/** Imports point toward gnss. A new workspace has to be given its place here. */
const MAY_IMPORT = {
  "packages/gnss": [],
  "packages/formats": ["gnss"],
  "packages/ionosphere": ["gnss"],
  "packages/simulator": ["gnss", "formats"],
  "packages/pipeline": ["gnss", "formats", "ionosphere"],
  "packages/archive": ["gnss", "formats", "ionosphere", "pipeline"],
  "apps/api": ["gnss", "formats", "ionosphere", "pipeline", "archive", "simulator"],
  "apps/cli": ["gnss", "formats", "ionosphere", "pipeline", "archive", "simulator", "api"],
  "apps/web": ["gnss"],
};
const WITHOUT_IO = ["packages/gnss", "packages/formats", "packages/ionosphere"];

function importsOf(workspace) {
  const folder = join(ROOT, workspace, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(folder, file), "utf8"), true, true)
        .importedFiles.map(({ fileName }) => ({ file: join(folder, file), name: fileName })),
    );
}

it("lists every workspace", () => {
  const workspaces = ["apps", "packages"].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`),
  );
  expect(workspaces.sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

describe.each(Object.entries(MAY_IMPORT))("%s", (workspace, allowed) => {
  const imports = importsOf(workspace);

  it("imports only the packages below it, and those by name", () => {
    const isForbidden = ({ file, name }) =>
      name.startsWith(".")
        ? !resolve(dirname(file), name).startsWith(join(ROOT, workspace) + sep)
        : name.startsWith("@ionoscope/") && !allowed.includes(name.split("/")[1]);
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter(isForbidden)).toEqual([]);
  });
});

it.each(WITHOUT_IO)("%s touches neither files nor the network", (workspace) => {
  expect(
    importsOf(workspace).filter(({ name }) => /^(node:)?(fs|net|http|child_process)/.test(name)),
  ).toEqual([]);
});
