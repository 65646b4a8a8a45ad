import { type GridAxis, InputError, type LatLon } from "@ionoscope/gnss";
import { type Bounds, coverageBounds, type TrackSettings } from "@ionoscope/ionosphere";
import type { ExportFormat } from "./export-formats";
import type { ExportRequest } from "./export-request";

export interface ExportGrid {
  latitudes: GridAxis;
  longitudes: GridAxis;
}

const DEFAULT_STEP_DEG = { ionex: 1, geotiff: 0.25, table: 0.5 };
/** Receivers often track lower than the network's own mask, and need values there too. */
const IONEX_MASK_DEG = 10;

/** Nodes lie on whole multiples of the step, so that grids of different extents line up. */
function axisOver(lowDeg: number, highDeg: number, stepDeg: number, limitDeg = Infinity): GridAxis {
  const rounding = 1e-9;
  const farthest = Math.floor(limitDeg / stepDeg + rounding);
  const first = Math.max(Math.floor(lowDeg / stepDeg + rounding), -farthest);
  const last = Math.min(Math.ceil(highDeg / stepDeg - rounding), farthest);
  return { firstDeg: first * stepDeg, stepDeg, count: last - first + 1 };
}

const lastDeg = ({ firstDeg, stepDeg, count }: GridAxis): number =>
  firstDeg + (count - 1) * stepDeg;

const reversed = (axis: GridAxis): GridAxis => ({
  firstDeg: lastDeg(axis),
  stepDeg: -axis.stepDeg,
  count: axis.count,
});

/**
 * IONEX allows either direction, but RTKLIB finds no value unless each axis runs toward the sign
 * of its last node. So northern grids run northward, and western longitudes count up to 360.
 */
function orientedForIonex({ latitudes, longitudes }: ExportGrid): ExportGrid {
  const turnDeg = lastDeg(longitudes) < 0 ? 360 : 0;
  return {
    latitudes: latitudes.firstDeg < 0 ? reversed(latitudes) : latitudes,
    longitudes: { ...longitudes, firstDeg: longitudes.firstDeg + turnDeg },
  };
}

/** The smallest grid that covers `bounds`, from north to south unless the format wants otherwise. */
export function exportGrid(bounds: Bounds, stepDeg: number, format: ExportFormat): ExportGrid {
  const latitudes = axisOver(bounds.southDeg, bounds.northDeg, stepDeg, 90);
  const longitudes = axisOver(bounds.westDeg, bounds.eastDeg, stepDeg);
  if (format !== "ionex") return { latitudes: reversed(latitudes), longitudes };
  if (Math.abs(stepDeg * 10 - Math.round(stepDeg * 10)) > 1e-9) {
    throw new InputError(
      "BAD_VALUE",
      `IONEX needs a step that is a multiple of 0.1°, not ${stepDeg}°.`,
    );
  }
  return orientedForIonex({ latitudes, longitudes });
}

/** The grid that was asked for; by default, over all that the stations see on the shell. */
export function gridFor(
  { format, bounds, stepDeg }: ExportRequest,
  stations: readonly LatLon[],
  { shellHeightKm, maskDeg }: Pick<TrackSettings, "shellHeightKm" | "maskDeg">,
): ExportGrid {
  const lowestDeg = format === "ionex" ? Math.min(maskDeg, IONEX_MASK_DEG) : maskDeg;
  return exportGrid(
    bounds ?? coverageBounds(stations, { shellHeightKm, maskDeg: lowestDeg }),
    stepDeg ?? DEFAULT_STEP_DEG[format === "ionex" || format === "geotiff" ? format : "table"],
    format,
  );
}
