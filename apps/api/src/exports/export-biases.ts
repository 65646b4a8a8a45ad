import { loadModel, loadTracks } from "@ionoscope/archive";
import { type CodeBias, SYSTEM_NAMES } from "@ionoscope/gnss";
import type { Model } from "@ionoscope/ionosphere";
import type { ExportPlan } from "./plan-export";

export interface ExportBiases {
  biases: CodeBias[];
  /** What separates the satellites' biases from the receivers', in words. */
  datum: string[];
}

/** By station and channel. The formats know no channels, only a receiver's bias per satellite. */
type GlonassSatellites = Map<string, Set<string>>;

async function glonassSatellitesOf({ tracks }: ExportPlan): Promise<GlonassSatellites> {
  const satellites: GlonassSatellites = new Map();
  for (const ref of tracks) {
    const { station, arcs } = await loadTracks(ref);
    for (const { satellite, glonassChannel } of arcs) {
      if (glonassChannel === undefined) continue;
      const key = `${station.code} ${glonassChannel}`;
      satellites.set(key, (satellites.get(key) ?? new Set<string>()).add(satellite));
    }
  }
  return satellites;
}

function biasesOf(model: Model, glonassSatellites: GlonassSatellites): CodeBias[] {
  return model.biases.flatMap((bias) => {
    const { station, satellite, biasNs, sigmaNs } = bias;
    const [firstCode, secondCode] = bias.codes.split("-");
    const system = "system" in bias ? bias.system : bias.satellite[0];
    const channel = "glonassChannel" in bias ? bias.glonassChannel : undefined;
    const satellites =
      station && channel !== undefined
        ? [...(glonassSatellites.get(`${station} ${channel}`) ?? [])].sort()
        : [satellite];
    const shared = {
      system,
      station,
      firstCode,
      secondCode,
      biasNs,
      sigmaNs,
      validity: model.window,
    };
    return satellites.map((id) => ({ ...shared, satellite: id }));
  });
}

function datumOf(model: Model): string[] {
  if (model.kind !== "kriging")
    return ["Each value is a satellite's and a receiver's bias together"];
  return model.biasDatum.map(({ system, codes, source }) => {
    const rule = source === "product" ? "are held to a product" : "sum to zero";
    return `${SYSTEM_NAMES[system]} ${codes}: satellite biases ${rule}`;
  });
}

export async function exportBiases(plan: ExportPlan): Promise<ExportBiases> {
  const glonassSatellites = await glonassSatellitesOf(plan);
  const biases: CodeBias[][] = [];
  const datum = new Set<string>();
  for (const { ref } of plan.models) {
    const model = await loadModel(ref);
    biases.push(biasesOf(model, glonassSatellites));
    for (const line of datumOf(model)) datum.add(line);
  }
  return { biases: biases.flat(), datum: [...datum] };
}
