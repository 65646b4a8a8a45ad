import type { LatLon } from "@ionoscope/gnss";
import type { Rays, TecField } from "../models/tec-field";
import { mappingFactor, piercePoints } from "../tracks/pierce-points";

/** One receiver's slant TEC, free of biases, to be matched by a field. NaN is passed over. */
export interface SlantReference {
  field: Pick<TecField, "verticalTecu">;
  receiver: LatLon;
  rays: Rays;
  slantTecu: Float64Array;
}

const LOWEST_KM = 250;
const HIGHEST_KM = 800;
const STEP_KM = 25;

function meanSquareTecu2(references: readonly SlantReference[], heightKm: number): number {
  let [sum, count] = [0, 0];
  for (const { field, receiver, rays, slantTecu } of references) {
    const verticalTecu = field.verticalTecu(piercePoints(receiver, rays, heightKm));
    for (let row = 0; row < slantTecu.length; row++) {
      const mappedTecu = verticalTecu[row] * mappingFactor(rays.elevationDeg[row], heightKm);
      if (Number.isNaN(mappedTecu - slantTecu[row])) continue;
      sum += (mappedTecu - slantTecu[row]) ** 2;
      count++;
    }
  }
  return sum / count;
}

/**
 * The height at which a single thin shell turns a layered field's VTEC most nearly into the slant
 * TEC. The plasmasphere and the equatorial F region put it well above the usual 350 km, where low
 * rays would get too much. Undefined without any sample.
 */
export function effectiveShellHeightKm(references: readonly SlantReference[]): number | undefined {
  let best: { heightKm?: number; misfit: number } = { misfit: Infinity };
  for (let heightKm = LOWEST_KM; heightKm <= HIGHEST_KM; heightKm += STEP_KM) {
    const misfit = meanSquareTecu2(references, heightKm);
    if (misfit < best.misfit) best = { heightKm, misfit };
  }
  return best.heightKm;
}
