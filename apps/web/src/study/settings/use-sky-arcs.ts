import type { SkyArc, SkyPlotProps } from "../../charts/sky-plot";
import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { type Loaded, useLoaded } from "../../graphql/use-loaded";
import { satellitesSeen } from "../switch-satellites";
import type { Setup } from "../use-setup";
import type { Study } from "../use-study";

const STEP_SECONDS = 180;
/** Labels that are nearer than this on the plot, in degrees of elevation, would overlap. */
const LABEL_ROOM_DEG = 20;

const Sky = graphql(
  "fragment Sky on TrackColumns { arcs { satellite firstRow count } azimuth elevation }",
);

/** A model's tracks are cut at its own mask. Without any model, the stored tracks have to do. */
const SkyQuery = graphql(
  `
  query StudySky($network: ID!, $model: ID!, $fitted: Boolean!, $filter: SampleFilter!, $step: Int!) {
    model(id: $model) @include(if: $fitted) {
      trackColumns(filter: $filter, stepSeconds: $step) { ...Sky }
    }
    trackColumns(network: $network, filter: $filter, stepSeconds: $step) @skip(if: $fitted) { ...Sky }
  }`,
  [Sky],
);

/** Every pass that the chosen station saw in the window, in use or not. */
export function useSkyArcs(setup: Setup, study: Study): Loaded<SkyArc[]> {
  const { network, station, numbers } = setup;
  const model = numbers.mask === undefined ? undefined : study.fits.at(0)?.id;
  const satellites = satellitesSeen(study, station);
  const filter = { from: study.start, to: study.end, stations: [station], satellites };
  const variables = { network, model: model ?? "", fitted: !!model, filter, step: STEP_SECONDS };
  return useLoaded(JSON.stringify(variables), async (signal) => {
    if (satellites.length === 0) return [];
    const answer = await request(SkyQuery, variables, signal);
    const columns = answer.model?.trackColumns ?? answer.trackColumns;
    return (columns?.arcs.firstRow ?? []).flatMap((first, arc) => {
      if (!columns?.arcs.count[arc]) return [];
      const part = (column: (number | null)[]): number[] =>
        column.slice(first, first + columns.arcs.count[arc]).map(Number);
      return {
        satellite: columns.arcs.satellite[arc],
        azimuthDeg: part(columns.azimuth),
        elevationDeg: part(columns.elevation),
      };
    });
  });
}

type Mark = NonNullable<SkyPlotProps["marks"]>[number];

function apartDeg(a: Mark, b: Mark): number {
  const [first, second] = [90 - a.elevationDeg, 90 - b.elevationDeg];
  const cosine = Math.cos(((a.azimuthDeg - b.azimuthDeg) * Math.PI) / 180);
  return Math.sqrt(Math.max(0, first ** 2 + second ** 2 - 2 * first * second * cosine));
}

/** A label for each satellite where its track has room; those in use come first. */
export function skyMarks(arcs: SkyArc[], highlighted: string | null): Mark[] {
  const marks: Mark[] = [];
  const byNeed = arcs.toSorted(
    (a, b) => Number(a.muted) - Number(b.muted) || a.azimuthDeg.length - b.azimuthDeg.length,
  );
  let crowdedOut: Mark | undefined;
  for (const { satellite, azimuthDeg, elevationDeg, muted } of byNeed) {
    if (marks.some((mark) => mark.satellite === satellite)) continue;
    const places = Array.from(azimuthDeg, (azimuth, row) => {
      return { satellite, muted, azimuthDeg: azimuth, elevationDeg: elevationDeg[row] };
    });
    const hasRoom = (place: Mark): boolean =>
      marks.every((mark) => apartDeg(mark, place) > LABEL_ROOM_DEG);
    const place = places.findLast(hasRoom);
    if (place) marks.push(place);
    else if (satellite === highlighted) crowdedOut = places.at(-1);
  }
  const isLabelled = marks.some(({ satellite }) => satellite === highlighted);
  return crowdedOut && !isLabelled ? [...marks, crowdedOut] : marks;
}
