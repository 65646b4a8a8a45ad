import type { CodeBias, SatelliteId } from "@ionoscope/gnss";
import { RandomStream } from "../random-stream";

const P1_P2 = { system: "G", firstCode: "C1W", secondCode: "C2W", sigmaNs: 0 };
const PUBLISHED_SIGMA_NS = 0.1;

/** They sum to zero, as in the IGS products. */
export function drawSatelliteBiases(seed: number, satellites: readonly SatelliteId[]): CodeBias[] {
  const random = new RandomStream(seed, "satellite biases");
  const biasesNs = satellites.map(() => 3.5 * random.normal());
  const meanNs = biasesNs.reduce((sum, ns) => sum + ns) / biasesNs.length;
  return satellites.map((satellite, i) => ({ ...P1_P2, satellite, biasNs: biasesNs[i] - meanNs }));
}

export function drawReceiverBias(seed: number, station: string): CodeBias {
  const biasNs = new RandomStream(seed, "receiver bias", station).uniform(-12, 12);
  return { ...P1_P2, station, biasNs };
}

/** The satellites' biases as an analysis centre would know them: with an error. */
export function asPublished(seed: number, biases: readonly CodeBias[]): CodeBias[] {
  const random = new RandomStream(seed, "published biases");
  return biases
    .filter((bias) => bias.station === undefined)
    .map((bias) => ({
      ...bias,
      biasNs: bias.biasNs + PUBLISHED_SIGMA_NS * random.normal(),
      sigmaNs: PUBLISHED_SIGMA_NS,
    }));
}
