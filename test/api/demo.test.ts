import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { buildSchema, parse, validate } from "graphql";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { EXAMPLE_QUERIES } from "../../apps/api/src/graphql/example-queries";
import { scratchFolder } from "../support/cli";
import { startServer } from "../support/server";
import { describeIfAvailable } from "../support/shared-data";

const TOKEN = "the-token-of-the-recipes-test";
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const recipesIn = (language) =>
  [...read("docs/recipes.md").matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\`\n`, "gs"))].map(
    (match) => match[1],
  );

let server = null;
beforeAll(async () => {
  server = await startServer(["--demo", "--data", scratchFolder()], { IONOSCOPE_TOKEN: TOKEN });
});
afterAll(() => server?.stop());

async function run(program, ...args) {
  const env = { ...process.env, IONOSCOPE_URL: server.url, IONOSCOPE_TOKEN: TOKEN, no_proxy: "*" };
  return (await promisify(execFile)(program, args, { env })).stdout;
}

function describeWith(program, suite) {
  const isInstalled = spawnSync(program, ["--version"]).status === 0;
  describeIfAvailable(
    isInstalled,
    `${program} is not installed`,
    `the recipes for ${program}`,
    suite,
  );
}

it.each(EXAMPLE_QUERIES)("the example $title has something to show", async ({ query }) => {
  const text = JSON.stringify(await server.graphql(query));
  expect(text).not.toContain("null");
  expect(text).toMatch(/\d\.\d/);
});

it("runs the published study's set-up, and warns of DUIQ's sky", async () => {
  const { network } = await server.graphql(`{ network(id: "harbin") { publishedStudy {
    credit from to satellitesByStation { station satellites } internal { station kind m0 }
  } } }`);
  const { credit, internal, ...settings } = network.publishedStudy;
  expect(credit).toContain("Li Xiuhai");
  expect(internal).toContainEqual({ station: "DUIQ", kind: "polynomial", m0: 0.26 });
  const { study } = await server.graphql(
    `query ($settings: FitSettings!) { study(network: "harbin", kinds: [polynomial], settings: $settings) {
      simulated fits { station { code } warnings { code } advice { satellite { id } } }
    } }`,
    { settings },
  );
  const fitOf = (code) => study.fits.find(({ station }) => station.code === code);
  expect(study.simulated).toBe(true);
  expect(fitOf("DUIQ").warnings).toContainEqual({ code: "WEAK_GEOMETRY" });
  expect(fitOf("DUIQ").advice).toContainEqual({ satellite: { id: "G24" } });
  expect(fitOf("SHCH")).toMatchObject({ warnings: [], advice: [] });
});

it("fits the shell of a single IONEX map too, at any time", async () => {
  const query = "format=ionex&time=2007-09-19T06:05:00&step=10";
  const text = await (await fetch(`${server.url}/networks/harbin/export?${query}`)).text();
  // The simulated plasmasphere lifts it well above the network's 350 km.
  expect(Number(/^ +(\S+).*HGT1/m.exec(text)[1])).toBeGreaterThan(400);
});

describeWith("curl", () => {
  it("give VTEC and rename a station", async () => {
    const answers = await Promise.all(recipesIn("sh").map((recipe) => run("sh", "-c", recipe)));
    const [point, renamed, ...more] = answers.map((text) => JSON.parse(text).data);
    expect(point.surface.point.vtec).toBeGreaterThan(5);
    expect(renamed.renameStation.code).toBe("HAXI");
    expect(more).toEqual([]);
  });
});

describeWith("python3", () => {
  it("make a table and page through residuals", async () => {
    const output = await run("python3", "-c", recipesIn("python").join("\n"));
    expect(output).toMatch(
      /^\d{4} rows; highest VTEC 1\d\.\d+ TECU\n(\d{4}) residuals of \1 observations/,
    );
  });
});

describe("the recipes for JavaScript", () => {
  it("give a rover's delays and a day of maps", async () => {
    const output = await run(
      process.execPath,
      "--input-type=module",
      "-e",
      recipesIn("js").join("\n"),
    );
    expect(output.match(/^G\d\d \d\.\d\d ± \d\.\d\d m$/gm).length).toBeGreaterThan(4);
    expect(output.match(/^2007-09-19T\S+ \d+\.\d TECU/gm)).toHaveLength(8);
  });
});

it("has a valid subscription in the recipes", () => {
  const schema = buildSchema(read("schema.graphql"));
  expect(recipesIn("graphql").map((query) => validate(schema, parse(query)))).toEqual([[]]);
});
