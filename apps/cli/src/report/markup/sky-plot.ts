import { RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import type { Arc, StationTracks } from "@ionoscope/ionosphere";
import { thinnedRows } from "../thinned-rows";
import { type Html, html } from "./html";

const [WIDTH, HEIGHT, RADIUS] = [280, 284, 114];
const CENTRE = { x: WIDTH / 2, y: 153 };
/** More names than this would cover each other. */
const MOST_LABELS = 16;
const STEP_SECONDS = 300;

/** As written in the markup. */
interface Place {
  x: string;
  y: string;
}

function place(azimuthDeg: number, elevationDeg: number): Place {
  const radius = (RADIUS * (90 - elevationDeg)) / 90;
  return {
    x: (CENTRE.x + radius * Math.sin(azimuthDeg * RADIANS_PER_DEGREE)).toFixed(1),
    y: (CENTRE.y - radius * Math.cos(azimuthDeg * RADIANS_PER_DEGREE)).toFixed(1),
  };
}

function labelsCollide(a: Place, b: Place): boolean {
  return Math.abs(Number(a.x) - Number(b.x)) < 20 && Math.abs(Number(a.y) - Number(b.y)) < 10;
}

export type SkyRole = "used" | "unused" | "advised";

/** The sky as on a map: north up, east to the right. A dot marks where each track ends. */
export function skyPlot(title: string, tracks: StationTracks, roleOf: (arc: Arc) => SkyRole): Html {
  const { azimuthDeg, elevationDeg } = tracks.samples;
  const circle = (elevation: number, className: string): Html =>
    html`<circle class="${className}" cx="${CENTRE.x}" cy="${CENTRE.y}" r="${((RADIUS * (90 - elevation)) / 90).toFixed(1)}"/>`;
  const label = (text: string, { x, y }: Place, className = "", dy = 4): Html =>
    html`<text class="${className}" x="${x}" y="${y}" dy="${dy}" text-anchor="middle">${text}</text>`;
  const endOf = ({ endRow }: Arc): Place => place(azimuthDeg[endRow - 1], elevationDeg[endRow - 1]);

  const lines = (["unused", "used", "advised"] as const).flatMap((role) =>
    tracks.arcs
      .filter((arc) => roleOf(arc) === role)
      .map((arc) => {
        const points = thinnedRows(tracks, arc, STEP_SECONDS).map((row) =>
          place(azimuthDeg[row], elevationDeg[row]),
        );
        const path = points.map(({ x, y }) => `${x} ${y}`).join(" ");
        return html`<path class="line ${role}" d="M${path}"/><circle class="end ${role}" cx="${endOf(arc).x}" cy="${endOf(arc).y}" r="2"/>`;
      }),
  );
  const lastArcs = [...new Map(tracks.arcs.map((arc) => [arc.satellite, arc])).values()];
  const inUse = lastArcs.filter((arc) => roleOf(arc) !== "unused");
  const wanted = inUse
    .filter((arc) => inUse.length <= MOST_LABELS || roleOf(arc) === "advised")
    .sort((a, b) => Number(roleOf(b) === "advised") - Number(roleOf(a) === "advised"));
  const named: Arc[] = [];
  for (const arc of wanted) {
    if (!named.some((other) => labelsCollide(endOf(arc), endOf(other)))) named.push(arc);
  }

  return html`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${[
    label(title, { x: String(CENTRE.x), y: "10" }, "title"),
    circle(0, "band"),
    circle(tracks.settings.maskDeg, "open-sky"),
    [30, 60].map((elevation) => [
      circle(elevation, "grid"),
      label(`${elevation}°`, place(0, elevation)),
    ]),
    [..."NESW"].map((point, i) => label(point, place(90 * i, -7))),
    lines,
    named.map((arc) => label(arc.satellite, endOf(arc), "satellite", -5)),
  ]}</svg>\n`;
}
