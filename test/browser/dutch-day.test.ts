import { interpolateViridis } from "d3-scale-chromatic";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInBrowser, eventually } from "../support/browser";
import { runCli, scratchFolder } from "../support/cli";
import { startServer, type TestServer } from "../support/server";
import { describeWithSharedData, sharedPath } from "../support/shared-data";
import { drawnMap, isGrey, overlayAlphas, pixelOf, screenColours } from "./map-probe";

const TIME = "2021-01-01T12:00:00";
const CAMERA = { latitude: 52, longitude: 5.5, zoom: 3.6 };
const [LEAST_TECU, MOST_TECU] = [2, 12];

/** Reads a colour back through viridis, laid at 80 % over the pale basemap. */
function vtecOf(colour) {
  const distances = Array.from({ length: 256 }, (_, step) => {
    const ramp = interpolateViridis(step / 255).match(/\w\w/g);
    return Math.hypot(
      ...ramp.map((hex, at) => 0.8 * Number.parseInt(hex, 16) + 0.2 * 233 - colour[at]),
    );
  });
  return LEAST_TECU + (distances.indexOf(Math.min(...distances)) / 255) * (MOST_TECU - LEAST_TECU);
}

describeWithSharedData("the Dutch day", () => {
  describeInBrowser("on the map", (openPage) => {
    let server: TestServer;
    beforeAll(async () => {
      const data = scratchFolder();
      const ingest = await runCli([
        "ingest",
        sharedPath("data/nl-2021-001"),
        "--network",
        "nl",
        "--data",
        data,
      ]);
      expect(ingest.status, ingest.stderr).toBe(0);
      server = await startServer(["--data", data]);
    });
    afterAll(() => server?.stop());

    it("draws the surface and the tracks where the API puts them", async () => {
      const camera = Object.values(CAMERA).join();
      const view = `time=${TIME}&camera=${camera}&range=${LEAST_TECU},${MOST_TECU}`;
      const page = await openPage(`${server.url}/?${view}`);
      const box = await drawnMap(page);
      expect(await page.getByText("Simulated").count()).toBe(0);

      const { piercePoints } = await server.graphql(`{
        piercePoints(network: "nl", first: 200, filter: {
          from: "2021-01-01T11:30:00", to: "2021-01-01T11:30:01", minElevation: 25
        }) { nodes { latitude longitude } }
      }`);
      const onTracks = piercePoints.nodes.map((place) => pixelOf(box, CAMERA, place));
      expect(onTracks.length).toBeGreaterThan(30);
      // A few lie under labels, where the tracks are rubbed out.
      const covered = async () =>
        (await overlayAlphas(page, onTracks)).filter((alpha) => alpha > 200).length;
      expect(await covered()).toBeGreaterThan(0.85 * onTracks.length);

      await page.getByRole("radio", { name: "Off" }).check();
      await eventually(covered).toBeLessThan(onTracks.length / 5);

      const places = [
        [55, 5.5],
        [53.5, 2],
        [50.5, 9],
        [48.5, 4],
      ].map(([latitude, longitude]) => ({ latitude, longitude }));
      const pixels = places.map((place) => pixelOf(box, CAMERA, place));
      await eventually(async () => (await screenColours(page, pixels)).some(isGrey)).toBe(false);
      const farAway = pixelOf(box, CAMERA, { latitude: 55, longitude: 33 });
      const [outside, ...colours] = await screenColours(page, [farAway, ...pixels]);
      expect(isGrey(outside)).toBe(true);
      for (const [index, { latitude, longitude }] of places.entries()) {
        const { surface } = await server.graphql(
          `{ surface(network: "nl") { point(latitude: ${latitude}, longitude: ${longitude}, time: "${TIME}") { vtec } } }`,
        );
        expect(Math.abs(vtecOf(colours[index]) - surface.point.vtec)).toBeLessThan(0.2);
      }
    });
  });
});
