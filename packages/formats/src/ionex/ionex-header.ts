import { type GridAxis, InputError } from "@ionoscope/gnss";
import type { Line } from "../text/line";
import type { IonexBiasBlock } from "./ionex-bias-block";

export interface IonexGrid {
  latitudes: GridAxis;
  longitudes: GridAxis;
  shellHeightKm: number;
}

/** First, last and step, in three fields of six columns. Undefined if they make no axis. */
export function readAxis(line: Line, column: number): GridAxis | undefined {
  const [firstDeg, lastDeg, stepDeg] = [0, 6, 12].map((at) => line.number(column + at, 6));
  const steps = firstDeg === lastDeg ? 0 : (lastDeg - firstDeg) / stepDeg;
  const fits = steps >= 0 && Math.abs(steps - Math.round(steps)) < 1e-3 && !Number.isNaN(stepDeg);
  return fits ? { firstDeg, stepDeg, count: Math.round(steps) + 1 } : undefined;
}

export class IonexHeaderReader {
  version = 1;
  statedMaps = 0;
  simulated = false;
  private readonly grid: Partial<IonexGrid> = {};

  constructor(
    private readonly name: string,
    private readonly biasBlock: IonexBiasBlock,
  ) {}

  read(line: Line, label: string): void {
    if (label === "COMMENT" || label === "DESCRIPTION") {
      const text = line.raw(0, 60).trim();
      this.simulated ||= text.startsWith("SIMULATED");
      this.biasBlock.readComment(text);
    } else if (label === "PRN / BIAS / RMS") this.biasBlock.readSatellite(line);
    else if (label === "STATION / BIAS / RMS") this.biasBlock.readStation(line);
    else if (label === "IONEX VERSION / TYPE") this.version = line.number(0, 8) || 1;
    else if (label === "# OF MAPS IN FILE") this.statedMaps = line.number(0, 6) || 0;
    else if (label === "LAT1 / LAT2 / DLAT") this.grid.latitudes = this.axis(line, 90);
    else if (label === "LON1 / LON2 / DLON") this.grid.longitudes = this.axis(line, 540);
    else if (label === "HGT1 / HGT2 / DHGT") {
      if (line.number(14, 6) && line.number(2, 6) !== line.number(8, 6)) {
        throw this.fault("It holds maps at several heights. Use a single-layer map.", line);
      }
      this.grid.shellHeightKm = line.number(2, 6);
    }
  }

  /** At the line that ends the header. */
  finish(line: Line): IonexGrid {
    const { latitudes, longitudes, shellHeightKm = Number.NaN } = this.grid;
    if (latitudes && longitudes && shellHeightKm >= 0) {
      return { latitudes, longitudes, shellHeightKm };
    }
    const missing = !latitudes
      ? "LAT1 / LAT2 / DLAT"
      : !longitudes
        ? "LON1 / LON2 / DLON"
        : "HGT1 / HGT2 / DHGT";
    throw this.fault(`The header has no usable "${missing}" line, so the grid is unknown.`, line);
  }

  private axis(line: Line, limitDeg: number): GridAxis {
    const axis = readAxis(line, 2);
    if (axis && Math.max(Math.abs(axis.firstDeg), Math.abs(line.number(8, 6))) <= limitDeg) {
      return axis;
    }
    throw this.fault(`"${line.raw(0, 20).trim()}" is not a grid's first, last and step.`, line);
  }

  private fault(reason: string, line: Line): InputError {
    return new InputError("MALFORMED", reason, { file: this.name, line: line.lineNumber });
  }
}
