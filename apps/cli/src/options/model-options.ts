import {
  type BasisSettings,
  DEFAULT_BASIS_SETTINGS,
  MODEL_KINDS,
  type ModelKind,
} from "@ionoscope/ionosphere";
import { type Command, Option } from "commander";
import { integerBetween, parseModelKinds } from "./parse-values";

export interface ModelOptions extends BasisSettings {
  model: ModelKind[];
}

export function withModelOptions(command: Command, defaultKinds: readonly ModelKind[]): Command {
  const { harmonicDegree, latitudeOrder, hourAngleOrder } = DEFAULT_BASIS_SETTINGS;
  const order = integerBetween(0, 8);
  return command
    .addOption(
      new Option("--model <A,B>", `of ${MODEL_KINDS.join(", ")}`)
        .argParser(parseModelKinds)
        .default([...defaultKinds], defaultKinds.join(",")),
    )
    .option("--harmonic-degree <N>", "degree of the harmonic model", order, harmonicDegree)
    .option("--latitude-order <N>", "the polynomial's order in latitude", order, latitudeOrder)
    .option(
      "--hour-angle-order <N>",
      "the polynomial's order in the hour angle",
      order,
      hourAngleOrder,
    );
}

export function basisSettingsOf({
  harmonicDegree,
  latitudeOrder,
  hourAngleOrder,
}: ModelOptions): BasisSettings {
  return { harmonicDegree, latitudeOrder, hourAngleOrder };
}
