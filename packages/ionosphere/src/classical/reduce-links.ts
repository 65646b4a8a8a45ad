import { Matrix } from "ml-matrix";
import { mappingFactors } from "../tracks/pierce-points";
import type { Arc, StationTracks } from "../tracks/station-tracks";
import { type Kernels, type Scratch, withKernels } from "../with-kernels";
import { type Basis, BLOCK_ROWS } from "./basis";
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

function arcsByLink(arcs: readonly Arc[]): Arc[][] {
  const links = new Map<string, Arc[]>();
  for (const arc of arcs) {
    const key = arc.satellite + arc.codes;
    links.set(key, [...(links.get(key) ?? []), arc]);
  }
  return [...links.values()];
}

/** With a first column of ones, the first row of R is proportional to the columns' means. */
function columnMeans(factor: TriangularFactor): number[] {
  const first = factor.row(0);
  return first.map((value) => value / first[0]);
}

/** A link's bias is one constant column, which is eliminated as soon as the link's rows are in. */
export function reduceLinks(network: readonly StationTracks[], basis: Basis): ReducedSystem {
  return withKernels((kernels, scratch) => reduce(network, basis, kernels, scratch));
}

function reduce(
  network: readonly StationTracks[],
  basis: Basis,
  kernels: Kernels,
  scratch: Scratch,
): ReducedSystem {
  const terms = basis.termNames.length;
  const basisFactor = new TriangularFactor(terms, kernels, scratch);
  // Its columns are [1 | basis / cos z | slant TEC].
  const slantFactor = new TriangularFactor(terms + 2, kernels, scratch);
  const mappingAddress = scratch.reserve(BLOCK_ROWS);
  const mapping = scratch.view(mappingAddress, BLOCK_ROWS);
  const vertical = scratch.view(basisFactor.block, terms * BLOCK_ROWS);
  const slant = scratch.view(slantFactor.block, (terms + 2) * BLOCK_ROWS);
  const designAddress = slantFactor.block + BLOCK_ROWS * slant.BYTES_PER_ELEMENT;

  const absorbRows = (
    { samples, settings }: StationTracks,
    firstRow: number,
    endRow: number,
  ): void => {
    const rowCount = endRow - firstRow;
    basis.evaluate(samples, firstRow, rowCount, vertical);
    mappingFactors(
      samples.elevationDeg.subarray(firstRow, endRow),
      settings.shellHeightKm,
      mapping,
    );
    slant.fill(1, 0, rowCount);
    kernels.scaleRows(
      basisFactor.block,
      terms,
      BLOCK_ROWS,
      rowCount,
      mappingAddress,
      designAddress,
    );
    slant.set(samples.stecTecu.subarray(firstRow, endRow), (terms + 1) * BLOCK_ROWS);
    basisFactor.absorb(rowCount);
    slantFactor.absorb(rowCount);
  };

  const links: Link[] = [];
  for (const tracks of network) {
    for (const arcs of arcsByLink(tracks.arcs)) {
      let count = 0;
      for (const { firstRow, endRow } of arcs) {
        for (let row = firstRow; row < endRow; row += BLOCK_ROWS) {
          absorbRows(tracks, row, Math.min(row + BLOCK_ROWS, endRow));
        }
        count += endRow - firstRow;
      }
      const means = columnMeans(slantFactor);
      const station = tracks.station.code;
      links.push({
        station,
        arc: arcs[0],
        count,
        meanDesign: means.slice(1, -1),
        meanStecTecu: means[terms + 1],
      });
      slantFactor.restartFirstColumn();
    }
  }
  return {
    links,
    observations: links.reduce((sum, link) => sum + link.count, 0),
    slantFactor: new Matrix(
      Array.from({ length: terms + 1 }, (_, row) => slantFactor.row(row + 1).slice(1)),
    ),
    basisFactor: new Matrix(Array.from({ length: terms }, (_, row) => basisFactor.row(row))),
    meanBasis: columnMeans(basisFactor),
  };
}
