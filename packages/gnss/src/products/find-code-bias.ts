import type { SatelliteId } from "../satellite";
import type { ObservationCode } from "../signals";
import { type GpsSeconds, SECONDS_PER_DAY } from "../time";
import type { CodeBias } from "./code-bias";

/** A satellite, a station, or a station towards one satellite (as for GLONASS channels). */
export interface CodeBiasQuery {
  system: string;
  satellite?: SatelliteId;
  station?: string;
  firstCode: ObservationCode;
  secondCode: ObservationCode;
  timeGps: GpsSeconds;
}

export interface FoundCodeBias {
  /** The delay of the first code minus that of the second. */
  biasNs: number;
  /** Takes the values that were combined as independent. */
  sigmaNs: number;
}

/** A difference of two codes, from one published difference or two observable-specific biases. */
interface Link {
  from: ObservationCode;
  to: ObservationCode;
  biasNs: number;
  values: CodeBias[];
  /** Lower is better; the first entry that differs decides. */
  cost: number[];
}

/** Biases drift over months, so a value without a date ranks as one that is a year off. */
const UNDATED_SECONDS = 365 * SECONDS_PER_DAY;

/** GPS P, Y and W are one signal, tracked in different ways. */
const canonical = (system: string, code: string): string =>
  system === "G" ? code.replace(/^(C[12])[PY]$/, "$1W") : code;

function secondsOutside({ validity }: CodeBias, timeGps: number): number {
  if (!validity) return 0;
  if (timeGps >= validity.endGps) return Math.max(1, timeGps - validity.endGps);
  return Math.max(0, validity.startGps - timeGps);
}

function compareCosts(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, i) => value !== b[i]);
  return at < 0 ? 0 : a[at] - b[at];
}

function shareDatum(a: CodeBias, b: CodeBias): boolean {
  if (a.product !== b.product) return false;
  if (!a.validity || !b.validity) return true;
  return a.validity.startGps < b.validity.endGps && b.validity.startGps < a.validity.endGps;
}

/** Both ways round, in an order that does not depend on the order of the files. */
function linksOf(own: CodeBias[], { system, timeGps }: CodeBiasQuery): Link[] {
  const products = [...new Set(own.map((bias) => bias.product))].sort();
  const link = (from: string, to: string, biasNs: number, values: CodeBias[]): Link => {
    const worst = (measure: (bias: CodeBias) => number): number => Math.max(...values.map(measure));
    const cost = [
      worst((bias) => (bias.validity ? secondsOutside(bias, timeGps) : UNDATED_SECONDS)),
      1,
      worst(({ validity }) => (validity ? validity.endGps - validity.startGps : 0)),
      // The same product for every satellite, where possible, keeps them on one datum.
      products.indexOf(values[0].product),
    ];
    return { from: canonical(system, from), to: canonical(system, to), biasNs, values, cost };
  };
  const specific = own.filter((bias) => bias.secondCode === undefined);
  return own
    .flatMap((bias) => {
      const { firstCode, secondCode, biasNs } = bias;
      if (secondCode !== undefined) {
        return [
          link(firstCode, secondCode, biasNs, [bias]),
          link(secondCode, firstCode, -biasNs, [bias]),
        ];
      }
      return specific
        .filter((other) => other.firstCode !== firstCode && shareDatum(bias, other))
        .map((other) => link(firstCode, other.firstCode, biasNs - other.biasNs, [bias, other]));
    })
    .sort(
      (a, b) => a.from.localeCompare(b.from) || a.to.localeCompare(b.to) || a.biasNs - b.biasNs,
    );
}

/** Dijkstra's search over codes. */
function cheapestChain(links: Link[], from: string, to: string): Link | undefined {
  const settled = new Set<string>();
  let open: Link[] = [{ from, to: from, biasNs: 0, values: [], cost: [0, 0, 0, 0] }];
  while (open.length > 0) {
    const best = open.reduce((a, b) => (compareCosts(b.cost, a.cost) < 0 ? b : a));
    if (best.to === to) return best;
    settled.add(best.to);
    const longer = links
      .filter((link) => link.from === best.to)
      .map((link) => ({
        from,
        to: link.to,
        biasNs: best.biasNs + link.biasNs,
        values: [...best.values, ...link.values],
        cost: best.cost.map((value, i) => value + link.cost[i]),
      }));
    open = [...open, ...longer].filter((chain) => !settled.has(chain.to));
  }
  return undefined;
}

/**
 * The published bias for a code pair, chaining differences (C1C−C2W from P1−C1 and P1−P2) and
 * differencing observable-specific biases. It prefers values valid at the time, or else nearest to
 * it; then the shortest chain; then the shortest validity span.
 */
export function findCodeBias(
  biases: readonly CodeBias[],
  query: CodeBiasQuery,
): FoundCodeBias | undefined {
  const { system, satellite, station } = query;
  const own = biases.filter(
    (bias) => bias.satellite === satellite && bias.station === station && bias.system === system,
  );
  const chain = cheapestChain(
    linksOf(own, query),
    canonical(system, query.firstCode),
    canonical(system, query.secondCode),
  );
  if (!chain) {
    return station && satellite
      ? findCodeBias(biases, { ...query, satellite: undefined })
      : undefined;
  }
  const { biasNs, values } = chain;
  return { biasNs, sigmaNs: Math.hypot(...values.map((bias) => bias.sigmaNs)) };
}
