import { distanceM, type EcefM, type GpsSeconds, type ReceiverDescription } from "@ionoscope/gnss";

/** Who a file says that it is from. */
export interface ProposedSite {
  proposedCode: string;
  positionM?: EcefM;
}

/** A place with its code, which is the proposed one unless another place had that first. */
export interface StationSite extends ProposedSite {
  code: string;
}

interface SiteClaim {
  positionM?: EcefM;
  startGps: GpsSeconds;
}

/** Headers filled in from the receiver's own fix wander by tens of metres. */
const SAME_PLACE_M = 300;

const MARKER_CODE = /^([A-Z0-9]{4})(?:\d\d[A-Z]{3})?$/;
const STANDARD_FILE_NAME = /^([A-Z0-9]{4})(?:\d{3}[0A-X](?:\d\d)?\.\d\d[OD]|\d\d[A-Z]{3}_[RSU]_)/;

const firstFour = (text: string): string | undefined =>
  /^.{3,4}/.exec(text.replace(/[^A-Z0-9]/g, ""))?.[0];

/** Four characters that depend on `text` alone, for a marker with no Latin name. */
function codeFromText(text: string): string {
  let hash = 0;
  for (const character of text)
    hash = (hash * 131 + (character.codePointAt(0) as number)) % 36 ** 3;
  return `X${hash.toString(36).toUpperCase().padStart(3, "0")}`;
}

/** A marker name that is a code wins; then a standard file name; then the start of either name. */
export function proposeSite(
  { markerName, positionM }: ReceiverDescription,
  fileName: string,
): ProposedSite {
  const marker = markerName
    .trim()
    .toUpperCase()
    .replace(/^(UNKNOWN|DEFAULT|NONE)$/, "");
  const baseName = (fileName.split(/[\\/]/).at(-1) as string).toUpperCase();
  const proposedCode =
    MARKER_CODE.exec(marker)?.[1] ??
    STANDARD_FILE_NAME.exec(baseName)?.[1] ??
    firstFour(marker) ??
    (marker === "" ? firstFour(baseName.split(".")[0]) : undefined) ??
    codeFromText(marker);
  return { proposedCode, positionM };
}

export function isSameSite(a: ProposedSite, b: ProposedSite): boolean {
  if (a.proposedCode !== b.proposedCode) return false;
  return !a.positionM || !b.positionM || distanceM(a.positionM, b.positionM) <= SAME_PLACE_M;
}

/**
 * The order in which places that share a code get it: earliest data first, then by position.
 * A file without a position comes last, since it goes with the first place.
 */
export function compareClaims(a: SiteClaim, b: SiteClaim): number {
  const offsetsM = a.positionM?.map((valueM, axis) => valueM - (b.positionM?.[axis] ?? valueM));
  return (
    Number(!a.positionM) - Number(!b.positionM) ||
    a.startGps - b.startGps ||
    (offsetsM?.find((offsetM) => offsetM !== 0) ?? 0)
  );
}

/** The known site that a proposal belongs to, or a new one: `ABCD`, then `ABCD_2` for another place. */
export function assignSite(known: readonly StationSite[], proposal: ProposedSite): StationSite {
  const match = known.find((site) => isSameSite(site, proposal));
  if (match) return match;
  const { proposedCode, positionM } = proposal;
  let code = proposedCode;
  for (let suffix = 2; known.some((site) => site.code === code); suffix++) {
    code = `${proposedCode}_${suffix}`;
  }
  return { code, proposedCode, positionM };
}
