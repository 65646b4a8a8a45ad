import { beforeAll, expect, it } from "vitest";
import { ingestSmallNetwork } from "../browser/small-network";
import { describeInBrowser, eventually } from "../support/browser";
import { scratchFolder } from "../support/cli";
import { serve } from "./support/requests";

describeInBrowser("GraphiQL, offline and under a base path", (openPage) => {
  let server;
  beforeAll(async () => {
    const dataDir = scratchFolder();
    await ingestSmallNetwork(dataDir, "mine", { centre: { latitudeDeg: 40, longitudeDeg: -100 } });
    server = await serve(["--data", dataDir, "--base-path", "/iono"]);
  });

  const editorText = (page) => page.getByRole("region", { name: "Query Editor" }).innerText();
  async function run(page) {
    const [response] = await Promise.all([
      page.waitForResponse((answer) =>
        /^(?!.*IntrospectionQuery)./s.test(answer.request().postData() ?? ""),
      ),
      page.getByRole("button", { name: /^Execute query/ }).click(),
    ]);
    return response.json();
  }

  it("runs an example on the server's own network", async () => {
    const page = await openPage(`${server.url}/graphiql`);
    await page.getByRole("button", { name: "VTEC at a place" }).click();
    await eventually(() => editorText(page)).toContain('network: "mine"');
    const { vtec, sigma } = (await run(page)).data.surface.point;
    expect(sigma).toBeLessThan(vtec);
    await eventually(() =>
      page.getByRole("region", { name: "Result Window" }).innerText(),
    ).toContain("l1Delay");
  });

  it("takes a query from its link, and keeps it when an example is opened", async () => {
    const page = await openPage(`${server.url}/graphiql/?query=query Mine { networks { id } }`);
    await eventually(() => editorText(page)).toContain("query Mine");
    expect(await run(page)).toEqual({ data: { networks: [{ id: "mine" }] } });
    await page.getByRole("button", { name: "Show Examples" }).click();
    await page.getByRole("button", { name: "A map" }).click();
    await eventually(() => editorText(page)).toContain("query Map");
    await page.getByRole("button", { name: "Mine" }).click();
    await eventually(() => editorText(page)).toContain("query Mine");
  });
});
