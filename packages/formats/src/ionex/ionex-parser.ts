import { InputError, SECONDS_PER_DAY, startOfDay } from "@ionoscope/gnss";
import type { LineParser, ReadOptions } from "../file-format";
import { DEFAULT_LIMITS, formatBytes } from "../limits";
import type { Line } from "../text/line";
import { readEpochSeconds } from "../text/product-fields";
import { WarningLog } from "../warning-log";
import { IonexBiasBlock } from "./ionex-bias-block";
import type { IonexFile } from "./ionex-format";
import { type IonexGrid, IonexHeaderReader } from "./ionex-header";
import { IonexMapReader } from "./ionex-map-reader";

const EPOCH_WIDTHS = [6, 6, 6, 6, 6, 6];
const LABEL_WIDTH = 20;
/** What a map costs besides its values, so that a million tiny maps count too. */
const MAP_OVERHEAD_BYTES = 1024;

export class IonexParser implements LineParser<IonexFile> {
  private readonly log: WarningLog;
  private readonly biasBlock: IonexBiasBlock;
  private readonly header: IonexHeaderReader;
  /** Half of the limit, since the maps are copied once more when they are joined. */
  private readonly limitBytes: number;
  private readonly tec = new Map<number, Float32Array>();
  private readonly rms = new Map<number, Float32Array>();
  private grid: IonexGrid | undefined;
  private map: IonexMapReader | undefined;
  /** Holds until the next EXPONENT line, in the header or in any map. */
  private exponent = -1;
  private usedBytes = 0;
  private ended = false;
  private lastLineNumber = 0;

  constructor(
    private readonly name: string,
    options: ReadOptions,
  ) {
    this.log = new WarningLog(name);
    this.biasBlock = new IonexBiasBlock(name, this.log);
    this.header = new IonexHeaderReader(name, this.biasBlock);
    this.limitBytes = (options.limits?.productBytes ?? DEFAULT_LIMITS.productBytes) / 2;
  }

  feed(line: Line): void {
    this.lastLineNumber = line.lineNumber;
    if (this.grid && line.charAt(60) < "A") {
      if (!line.isBlank()) this.map?.readValues(line, this.exponent);
      return;
    }
    const label = line.label().slice(0, LABEL_WIDTH).trimEnd();
    if (label === "EXPONENT") this.readExponent(line);
    else if (this.grid) this.readMapLabel(line, label, this.grid);
    else if (label === "END OF HEADER") this.grid = this.header.finish(line);
    else this.header.read(line, label);
  }

  finish(): IonexFile {
    const { grid, header, tec, rms } = this;
    if (!grid || tec.size === 0) {
      const cause = grid ? "has no whole TEC map" : "ends inside its header";
      throw this.fault("MALFORMED", `This IONEX file ${cause}. Download it again.`);
    }
    const rmsIsPartial = rms.size > 0 && rms.size < tec.size;
    if (this.map || (!this.ended && rmsIsPartial)) {
      this.log.add("the file is cut off; only its whole maps are read", this.lastLineNumber);
    } else if (tec.size < header.statedMaps) {
      this.log.add(`the file holds ${tec.size} of its ${header.statedMaps} maps`);
    }

    const epochsGps = Float64Array.from(tec.keys()).sort();
    const cells = grid.latitudes.count * grid.longitudes.count;
    const join = (maps: Map<number, Float32Array>): Float32Array => {
      this.reserve((epochsGps.length - maps.size) * cells * Float32Array.BYTES_PER_ELEMENT);
      const joined = new Float32Array(epochsGps.length * cells).fill(Number.NaN);
      for (const [i, epochGps] of epochsGps.entries())
        joined.set(maps.get(epochGps) ?? [], i * cells);
      return joined;
    };
    const lastDayGps = startOfDay(Math.max(epochsGps[0], epochsGps[epochsGps.length - 1] - 1));
    const validity = { startGps: startOfDay(epochsGps[0]), endGps: lastDayGps + SECONDS_PER_DAY };
    return {
      kind: "ionex",
      name: this.name,
      version: header.version,
      maps: {
        epochsGps,
        ...grid,
        vtecTecu: join(tec),
        ...(rms.size > 0 && { rmsTecu: join(rms) }),
        simulated: header.simulated,
      },
      biases: this.biasBlock.biases(validity),
      warnings: this.log.list(),
    };
  }

  private readExponent(line: Line): void {
    this.exponent = line.number(0, 6);
    if (Number.isInteger(this.exponent) && Math.abs(this.exponent) <= 9) return;
    throw this.fault("MALFORMED", "The EXPONENT is not a digit, so the maps' unit is unknown.");
  }

  private readMapLabel(line: Line, label: string, grid: IonexGrid): void {
    if (label.startsWith("LAT/LON1")) this.map?.startRow(line);
    else if (label === "EPOCH OF CURRENT MAP") {
      if (this.map) this.map.epochGps = readEpochSeconds(line, 0, EPOCH_WIDTHS);
    } else if (label === "START OF TEC MAP" || label === "START OF RMS MAP") {
      if (this.map) this.log.add("skipped a map that has no end", line.lineNumber);
      const cells = grid.latitudes.count * grid.longitudes.count;
      this.reserve(cells * Float32Array.BYTES_PER_ELEMENT + MAP_OVERHEAD_BYTES);
      this.map = new IonexMapReader(label.split(" ")[2], grid, this.log);
    } else if (label === "END OF TEC MAP" || label === "END OF RMS MAP") this.endMap(line, label);
    else if (label === "START OF HEIGHT MAP") this.log.add("skipped a height map", line.lineNumber);
    else if (label === "END OF FILE") this.ended = true;
    else if (label === "IONEX VERSION / TYPE") {
      throw this.fault("MALFORMED", "A second IONEX file starts here. Give each file on its own.");
    }
  }

  private endMap(line: Line, label: string): void {
    const { map } = this;
    this.map = undefined;
    const maps = map?.quantity === "TEC" ? this.tec : this.rms;
    if (!map || !label.includes(map.quantity)) {
      this.log.add("skipped a map that has no start", line.lineNumber);
    } else if (Number.isNaN(map.epochGps)) {
      this.log.add("skipped a map with a bad date", line.lineNumber);
    } else if (maps.has(map.epochGps)) {
      this.log.add("skipped a second map for one time", line.lineNumber);
    } else {
      map.finish(line);
      maps.set(map.epochGps, map.valuesTecu);
    }
  }

  private reserve(bytes: number): void {
    this.usedBytes += bytes;
    if (this.usedBytes <= this.limitBytes) return;
    throw this.fault(
      "LIMIT_EXCEEDED",
      `Its maps need over ${formatBytes(this.limitBytes)}. Use a coarser grid or fewer maps a file.`,
    );
  }

  private fault(code: "MALFORMED" | "LIMIT_EXCEEDED", reason: string): InputError {
    return new InputError(code, reason, { file: this.name, line: this.lastLineNumber });
  }
}
