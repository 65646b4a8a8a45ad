import type { SatelliteId } from "@ionoscope/gnss";
import { MODEL_KINDS } from "@ionoscope/ionosphere";
import { checkLimit } from "../graphql/api-error";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import type { ModelView } from "../model/model-view";
import { satelliteIdsFrom } from "../satellite/satellite";
import { contentKey } from "../scheduling/content-key";
import type { StudyResult } from "../tasks/fit-study";
import { basisOf, fitDataOf } from "./fit-data";
import { type StudyRequest, studyIds } from "./study-id";

/** Every station's model is tried at every other, so the cost grows with the square. */
const MAX_SINGLE_STATIONS = 30;

type StudyView = Omit<StudyResult, "fits"> & { fits: ModelView[] };

async function satellitesByStationOf(
  { catalogue }: RequestContext,
  { networkId, settings }: StudyRequest,
  stations: readonly string[],
): Promise<Record<string, SatelliteId[]>> {
  const chosen = new Map<string, string[]>();
  for (const { station, satellites } of settings.satellitesByStation ?? []) {
    chosen.set((await catalogue.station(networkId, station)).code, satellites);
  }
  return Object.fromEntries(
    stations.flatMap((code) => {
      const ids = satelliteIdsFrom(chosen.get(code) ?? settings.satellites);
      return ids ? [[code, ids]] : [];
    }),
  );
}

async function runStudyRequest(context: RequestContext, request: StudyRequest): Promise<StudyView> {
  const { networkId, joint } = request;
  const studies = context.catalogue.once(["studies"], () => new Set<StudyRequest>()).add(request);
  // Ids can start studies too, which the cost of a query does not foresee.
  checkLimit(studies.size, context.limits.maxCost / COST.fit, "fits on demand", "Split the query.");
  const { data, stations, shape } = await fitDataOf(context, networkId, request.settings);
  const kinds = MODEL_KINDS.filter((kind) => request.kinds.includes(kind));
  if (!joint && kinds.some((kind) => kind !== "kriging")) {
    checkLimit(
      stations.length,
      MAX_SINGLE_STATIONS,
      "stations",
      "Choose fewer, or fit them jointly.",
    );
  }
  const satellitesByStation = await satellitesByStationOf(context, request, stations);
  const settings = {
    ...basisOf(request.settings),
    window: data.window,
    kinds,
    joint,
    satellitesByStation,
  };
  const result = await context.compute("fitStudy", { data, settings }, "fits");

  const idOf = studyIds(request);
  const studyKey = contentKey([data, settings]);
  const used = Object.fromEntries(result.skies.map((sky) => [sky.station, sky.used]));
  const fits = result.fits.map(({ model, station, gim, advice }, index) => ({
    ...model,
    id: idOf(model.kind, station),
    networkId,
    stationCode: station,
    stored: false,
    source: { key: `${studyKey}/${index}`, window: model.window, model },
    shape,
    satellitesByStation: used,
    gim,
    advice,
  }));
  return { ...result, fits };
}

export function studyOnDemand(context: RequestContext, request: StudyRequest): Promise<StudyView> {
  return context.catalogue.once(["study", request], () => runStudyRequest(context, request));
}
