import type { Matrix } from "ml-matrix";
import { mappingFactor } from "../tracks/pierce-points";
import { assembleArcs } from "../tracks/select-samples";
import type { Arc, StationTracks } from "../tracks/station-tracks";
import { type Basis, multiplyInPlace } from "./basis";
import { TriangularFactor } from "./triangular-factor";

/** A station, a satellite and a code pair: the samples that share one bias. */
export interface Link {
  station: string;
  arc: Arc;
  count: number;
  /** The means of its rows of the design matrix. */
  meanDesign: number[];
  meanStecTecu: number;
}

/** All that a fit needs to know of its samples. */
export interface ReducedSystem {
  links: Link[];
  observations: number;
  /** R of [design | slant TEC], with the biases eliminated. */
  slantFactor: Matrix;
  /** R of the basis at the pierce points. */
  basisFactor: Matrix;
  meanBasis: number[];
}

function sumOf(column: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < column.length; row++) sum += column[row];
  return sum;
}

function removeMean(column: Float64Array): number {
  const mean = sumOf(column) / column.length;
  for (let row = 0; row < column.length; row++) column[row] -= mean;
  return mean;
}

function arcsByLink(arcs: readonly Arc[]): Arc[][] {
  const links = new Map<string, Arc[]>();
  for (const arc of arcs) {
    const key = arc.satellite + arc.codes;
    links.set(key, [...(links.get(key) ?? []), arc]);
  }
  return [...links.values()];
}

/** A link's bias is a constant, so taking the link's means out of its rows eliminates it exactly. */
export function reduceLinks(network: readonly StationTracks[], basis: Basis): ReducedSystem {
  const termCount = basis.termNames.length;
  const slantFactor = new TriangularFactor(termCount + 1);
  const basisFactor = new TriangularFactor(termCount);
  const basisSums: number[] = new Array(termCount).fill(0);
  const links: Link[] = [];
  for (const tracks of network) {
    for (const arcs of arcsByLink(tracks.arcs)) {
      const { samples } = assembleArcs(
        arcs.map((arc) => ({
          arc,
          samples: tracks.samples,
          firstRow: arc.firstRow,
          endRow: arc.endRow,
        })),
      );
      const { shellHeightKm } = tracks.settings;
      const mapping = samples.elevationDeg.map((degrees) => mappingFactor(degrees, shellHeightKm));
      const vertical = basis.evaluate(samples);
      const design = vertical.map((column, term) => {
        basisSums[term] += sumOf(column);
        const slant = column.slice();
        multiplyInPlace(slant, mapping);
        return slant;
      });
      links.push({
        station: tracks.station.code,
        arc: arcs[0],
        count: mapping.length,
        meanDesign: design.map(removeMean),
        meanStecTecu: removeMean(samples.stecTecu),
      });
      basisFactor.absorb(vertical);
      slantFactor.absorb([...design, samples.stecTecu]);
    }
  }
  const observations = links.reduce((sum, link) => sum + link.count, 0);
  return {
    links,
    observations,
    slantFactor: slantFactor.toMatrix(),
    basisFactor: basisFactor.toMatrix(),
    meanBasis: basisSums.map((sum) => sum / observations),
  };
}
