import { MODEL_KINDS, type ModelKind } from "@ionoscope/ionosphere";
import { Arg, Ctx, Query, Resolver } from "type-graphql";
import { ApiError } from "../graphql/api-error";
import { COST } from "../graphql/query-cost";
import type { RequestContext } from "../graphql/request-context";
import { adviceOf } from "../model/advice";
import { Model, ModelKindEnum } from "../model/model";
import type { ModelView } from "../model/model-view";
import { NetworkArg } from "../network/network";
import { satelliteOf } from "../satellite/satellite";
import { fitDataOf } from "./fit-data";
import { type FitSettings, FitSettingsArg } from "./fit-settings";
import { Study } from "./study";
import { studyOnDemand } from "./study-on-demand";

@Resolver()
export class StudyResolver {
  @Query(() => Model, {
    complexity: COST.fit,
    description:
      "Fits one model on demand, jointly if there are several stations. One that the data cannot determine is the error `FIT_REFUSED`, with the reason and any `advice`.",
  })
  async fit(
    @NetworkArg() networkId: string,
    @Arg("kind", () => ModelKindEnum, { description: "The model to fit." }) kind: ModelKind,
    @FitSettingsArg() settings: FitSettings,
    @Ctx() context: RequestContext,
  ): Promise<ModelView> {
    const joint = (await fitDataOf(context, networkId, settings)).stations.length > 1;
    const { fits, refused } = await studyOnDemand(context, {
      networkId,
      kinds: [kind],
      joint,
      settings,
    });
    if (fits.length > 0) return fits[0];
    const { refusal = "No samples meet the settings.", advice = [] } = refused.at(0) ?? {};
    throw new ApiError("FIT_REFUSED", refusal, { advice });
  }

  @Query(() => Study, {
    complexity: COST.fit,
    description: "Fits models on demand, and compares them with each other and with the IONEX map.",
  })
  async study(
    @NetworkArg() networkId: string,
    @FitSettingsArg() settings: FitSettings,
    @Arg("kinds", () => [ModelKindEnum], { nullable: true, description: "Default: all five." })
    kinds: ModelKind[] | null | undefined,
    @Arg("joint", () => Boolean, {
      defaultValue: false,
      description: "One fit of all stations instead of one each. Kriging is always joint.",
    })
    joint: boolean,
    @Ctx() context: RequestContext,
  ): Promise<Study> {
    const request = { networkId, kinds: kinds ?? [...MODEL_KINDS], joint, settings };
    const { fits, refused, cross, skies } = await studyOnDemand(context, request);
    const records = await context.catalogue.stations(networkId);
    const stations = Object.fromEntries(records.map((station) => [station.code, station]));
    return {
      start: settings.from,
      end: settings.to,
      simulated: skies.some(({ station }) => stations[station].simulated),
      stations: skies.map(({ station, used, available }) => ({
        station: stations[station],
        satellites: used.map((id) => satelliteOf(networkId, id)),
        availableSatellites: available.map((id) => satelliteOf(networkId, id)),
      })),
      fits,
      refused: refused.map((fit) => ({
        ...fit,
        station: fit.station === null ? undefined : stations[fit.station],
        advice: adviceOf(networkId, fit.advice),
      })),
      cross: cross.map((score) => ({
        ...score,
        from: stations[score.from],
        to: stations[score.to],
      })),
    };
  }
}
