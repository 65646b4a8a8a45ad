import { eventually } from "../support/browser";

export const parameterOf = (page, name) => new URL(page.url()).searchParams.get(name);

/** Where Web Mercator puts a place on a map of this box and camera. */
export function pixelOf(box, camera, { latitude, longitude }) {
  const worldPx = 512 * 2 ** camera.zoom;
  const northing = (deg) => Math.log(Math.tan(Math.PI / 4 + (deg * Math.PI) / 360)) / (2 * Math.PI);
  return {
    x: box.x + box.width / 2 + ((longitude - camera.longitude) / 360) * worldPx,
    y: box.y + box.height / 2 - (northing(latitude) - northing(camera.latitude)) * worldPx,
  };
}

/** Waits until the map's data is there and drawn, and returns its box on the screen. */
export async function drawnMap(frame) {
  await frame.locator('[data-map][aria-busy="false"]').waitFor();
  const overlay = frame.locator("[data-overlay]");
  const solidPixels = (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((byte, index) => index % 4 === 3 && byte === 255).length;
  };
  await eventually(() => overlay.evaluate(solidPixels)).toBeGreaterThan(300);
  return overlay.boundingBox();
}

/** The opacity, 0 to 255, of the canvas that holds the tracks, at each pixel of the screen. */
export function overlayAlphas(page, pixels) {
  return page.locator("[data-overlay]").evaluate((canvas, pixels) => {
    const { left, top } = canvas.getBoundingClientRect();
    const context = canvas.getContext("2d");
    return pixels.map(({ x, y }) => context.getImageData(x - left, y - top, 1, 1).data[3]);
  }, pixels);
}

/** Red, green and blue on a screenshot, at each pixel: the median of a patch, to see past thin lines. */
export async function screenColours(page, pixels) {
  const png = (await page.screenshot()).toString("base64");
  return page.evaluate(
    async ({ png, pixels }) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return pixels.map(({ x, y }) => {
        const { data } = context.getImageData(x - 7, y - 7, 15, 15);
        return [0, 1, 2].map((channel) => data.filter((_, at) => at % 4 === channel).sort()[112]);
      });
    },
    { png, pixels },
  );
}

export const isGrey = (colour) => Math.max(...colour) - Math.min(...colour) < 25;
