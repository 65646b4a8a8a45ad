import { afterAll, beforeAll, describe } from "vitest";
import { describeOnBothDatabases } from "../support/postgres";
import { catalogueSuite } from "./catalogue-suite";
import { dateLine } from "./date-line-network";
import { openApi } from "./in-process-api";
import { samplesSuite } from "./samples-suite";
import { studySuite } from "./study-suite";
import { surfaceSuite } from "./surface-suite";
import { writesSuite } from "./writes-suite";

// The suites share one file so that the network is ingested once for each database.
describeOnBothDatabases("the GraphQL API", (newLocation) => {
  const api = {};
  beforeAll(async () => {
    api.location = await newLocation();
    Object.assign(api, await openApi(api.location));
    await api.ingest("fiji", dateLine);
  });
  afterAll(() => api.close());

  describe("catalogue", () => catalogueSuite(api));
  describe("samples", () => samplesSuite(api));
  describe("surfaces", () => surfaceSuite(api));
  describe("fits on demand", () => studySuite(api));
  describe("writes", () => writesSuite(api));
});
