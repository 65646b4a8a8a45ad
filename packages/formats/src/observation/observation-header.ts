import {
  type EcefM,
  GPS_MINUS_BEIDOU_SECONDS,
  type GpsSeconds,
  gpsFromUtc,
  type ReceiverDescription,
  satelliteId,
} from "@ionoscope/gnss";
import type { Line } from "../text/line";
import type { WarningLog } from "../warning-log";

const LABEL_COLUMN = 60;
/** Found by its words, since writers that pad by characters push it aside after Chinese text. */
const LABEL =
  /(C?RINEX VERS(?:ION)? *\/ *TYPE|COMMENT|MARKER (?:NAME|TYPE)|REC # \/ TYPE|APPROX POSITION|# \/ TYPES OF OBSERV|SYS \/ # \/ OBS TYPES|(?:SYS \/|OBS) SCALE FACTOR|INTERVAL|TIME OF FIRST OBS|GLONASS SLOT|SYS \/ DCBS APPLIED|END OF HEADER)[A-Z /#]{0,8}$/;
const MOVING_MARKER = /BORNE|CRAFT|FLOATING|BALLISTIC|ANIMAL|HUMAN/i;
/** Receivers that track everything list about 50. */
const MOST_TYPES = 200;
/** RINEX 2 has one list of types for all constellations. */
const EVERY_SYSTEM = "*";

export function headerLabel(line: Line): { label: string; column: number } | undefined {
  if (line.startsWith("COMMENT", LABEL_COLUMN)) return { label: "COMMENT", column: LABEL_COLUMN };
  const text = line.raw(0, 200);
  const match = LABEL.exec(text.trimEnd()) ?? LABEL.exec(text.slice(0, 80).trimEnd());
  return match ? { label: match[1], column: match.index } : undefined;
}

/** What the header, and the event records that have amended it so far, say. */
export class ObservationHeader {
  version = Number.NaN;
  /** Of the Hatanaka compression; undefined for plain RINEX. */
  compactVersion: number | undefined = undefined;
  intervalSeconds: number | undefined = undefined;
  /** The constellation of a satellite with a blank letter. */
  defaultSystem = "G";
  ended = false;
  /** Counts changes to the types and scale factors. */
  layoutRevision = 0;
  readonly receiver: ReceiverDescription = {
    markerName: "",
    receiverType: "",
    moving: false,
    simulated: false,
    glonassChannels: new Map(),
  };
  private timeSystem = "";
  private readonly types = new Map<string, string[]>();
  private readonly scaleFactors = new Map<string, number>();
  /** What a continuation line continues. */
  private listedSystem = "";
  private scaled = { system: "", factor: 1 };

  constructor(private readonly warnings: WarningLog) {}

  get listsTypes(): boolean {
    return [...this.types.values()].some((types) => types.length > 0);
  }

  typesOf(system: string): string[] {
    return this.types.get(system) ?? this.types.get(EVERY_SYSTEM) ?? [];
  }

  scaleFactorOf(system: string, type: string): number {
    const keys = [system + type, EVERY_SYSTEM + type, system, EVERY_SYSTEM];
    return keys.map((key) => this.scaleFactors.get(key)).find(Boolean) ?? 1;
  }

  gpsFromFileTime(seconds: number): GpsSeconds {
    const system = this.timeSystem || this.defaultSystem;
    if (system === "GLO" || system === "UTC" || system === "R") return gpsFromUtc(seconds);
    const isBeidou = system === "BDT" || system === "BDS" || system === "C";
    return isBeidou ? seconds + GPS_MINUS_BEIDOU_SECONDS : seconds;
  }

  read(line: Line): void {
    const found = headerLabel(line);
    if (!found) return;
    const { label, column } = found;
    const text = line.raw(0, column);
    const { receiver } = this;
    if (label.endsWith("TYPE") && label.includes("RINEX")) this.readVersion(label, text);
    else if (label === "COMMENT") receiver.simulated ||= /^\s*SIMULATED/.test(text);
    else if (label === "MARKER NAME") receiver.markerName = line.text(0, column);
    else if (label === "MARKER TYPE") receiver.moving = MOVING_MARKER.test(text);
    else if (label === "REC # / TYPE") receiver.receiverType = line.text(20, 20);
    else if (label === "APPROX POSITION") receiver.positionM = this.readPosition(line, text);
    else if (label === "# / TYPES OF OBSERV") this.readTypes(text, EVERY_SYSTEM);
    else if (label === "SYS / # / OBS TYPES") this.readTypes(text, text[0]);
    else if (label.endsWith("SCALE FACTOR")) this.readScaleFactors(text, label.startsWith("SYS"));
    else if (label === "INTERVAL") this.intervalSeconds = Number.parseFloat(text) || undefined;
    else if (label === "TIME OF FIRST OBS") this.timeSystem = /[A-Z]{3}/.exec(text)?.[0] ?? "";
    else if (label === "GLONASS SLOT") this.readGlonassChannels(text);
    else if (label === "END OF HEADER") this.ended = true;
    else if (label === "SYS / DCBS APPLIED" && text.slice(1).trim()) {
      const reason = "code biases were applied to this file, so published biases may not fit it";
      this.warnings.add(reason, line.lineNumber);
    }
  }

  private readVersion(label: string, text: string): void {
    const version = Number(/\d+(?:\.\d*)?/.exec(text.slice(0, 20))?.[0]);
    if (label.startsWith("CRINEX")) {
      this.compactVersion = version;
      return;
    }
    this.version = version;
    const system = text.slice(40).trimStart();
    this.defaultSystem = /^GLO/i.test(system) ? "R" : (/^[RECJSI]/.exec(system)?.[0] ?? "G");
  }

  private readPosition(line: Line, text: string): EcefM | undefined {
    let numbers = [0, 14, 28].map((column) => line.number(column, 14));
    const words = text.trim().split(/\s+/).map(Number);
    if (words.length === 3 && words.every(Number.isFinite)) numbers = words;
    const [x, y, z] = numbers;
    if (numbers.every(Number.isFinite)) return x || y || z ? [x, y, z] : undefined;
    if (text.trim())
      this.warnings.add("ignored a position that is not three numbers", line.lineNumber);
    return undefined;
  }

  private readTypes(text: string, system: string): void {
    const startsList = text.slice(0, 6).trim() !== "";
    if (startsList) {
      this.listedSystem = system;
      this.types.set(system, []);
    }
    const types = this.types.get(this.listedSystem);
    types?.push(...(text.slice(6).match(/\S+/g) ?? []));
    if (types?.splice(MOST_TYPES).length)
      this.warnings.add(`ignored types after the first ${MOST_TYPES}`);
    this.layoutRevision++;
  }

  private readScaleFactors(text: string, perSystem: boolean): void {
    const factor = Number(text.slice(perSystem ? 1 : 0, 6));
    const types = text.slice(10).match(/[A-Z][A-Z\d]{1,2}/g) ?? [];
    if (factor >= 1) this.scaled = { system: perSystem ? text[0] : EVERY_SYSTEM, factor };
    // A factor that names no types is for all of them.
    for (const type of types.length === 0 && factor >= 1 ? [""] : types) {
      this.scaleFactors.set(this.scaled.system + type, this.scaled.factor);
    }
    this.layoutRevision++;
  }

  private readGlonassChannels(text: string): void {
    for (const [, slot, channel] of text.matchAll(/R([ \d]\d) +([-+]?\d+)/g)) {
      if (Number(channel) < -7 || Number(channel) > 13) continue;
      this.receiver.glonassChannels.set(satelliteId("R", Number(slot)), Number(channel));
    }
  }
}
