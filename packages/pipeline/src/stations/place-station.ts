import {
  describeAt,
  distanceM,
  type EcefM,
  ecefFromGeodetic,
  type Geodetic,
  geodeticFromEcef,
  type InputProblem,
  type OrbitSource,
} from "@ionoscope/gnss";
import { locateReceiver } from "@ionoscope/ionosphere";
import type { StationPart } from "./read-station-parts";

export interface Placement {
  /** Undefined if no part is left. */
  position?: Geodetic;
  /** Those that were recorded standing at that position. */
  parts: StationPart[];
  warnings: string[];
  problems: InputProblem[];
}

/** Far beyond the error of a fix, and about 0.01° at the pierce points. */
const DISAGREEMENT_M = 1000;
/** No correction is this large: the list has another station, a lost sign or swapped columns. */
const MISTAKEN_LISTING_M = 50_000;
const MOVING_SCATTER_M = 200;
const HIGHEST_GROUND_M = 10_000;
const EPOCHS_TO_CHECK = 5;
const EPOCHS_TO_SOLVE = 25;

const kilometres = (metres: number): string => `${(metres / 1000).toFixed(1)} km`;
const isOnGround = (positionM: EcefM): boolean =>
  Math.abs(geodeticFromEcef(positionM).heightM) < HIGHEST_GROUND_M;

/** The header's position, checked against the pseudoranges, or why the part cannot be used. */
function placePart(
  { receiver, satellites }: StationPart,
  orbits: OrbitSource,
): { positionM?: EcefM; isUnchecked?: boolean; note?: string; refusal?: string } {
  const needsFixed =
    "Models need a fixed station on the ground, so these observations are not used.";
  if (receiver.moving)
    return { refusal: `The file says that the receiver is moving or spaceborne. ${needsFixed}` };
  const headerM =
    receiver.positionM && isOnGround(receiver.positionM) ? receiver.positionM : undefined;
  const fix = locateReceiver(satellites, orbits, headerM ? EPOCHS_TO_CHECK : EPOCHS_TO_SOLVE);
  if (!fix) return { positionM: headerM, isUnchecked: true };
  if (fix.scatterM > MOVING_SCATTER_M || !isOnGround(fix.positionM)) {
    return {
      refusal: `The pseudoranges show a receiver that is moving or spaceborne. ${needsFixed}`,
    };
  }
  if (!headerM) {
    return {
      positionM: fix.positionM,
      note: "The header has no usable position; it was solved from the pseudoranges.",
    };
  }
  const offsetM = distanceM(headerM, fix.positionM);
  if (offsetM <= DISAGREEMENT_M) return { positionM: headerM };
  const note = `The header's position is ${kilometres(offsetM)} from where the pseudoranges put the receiver; theirs is used.`;
  return { positionM: fix.positionM, note };
}

/** The listed position stands unless the pseudoranges rule it out. */
function judgeListing(
  code: string,
  listed: Geodetic,
  checkedM: EcefM,
): { position: Geodetic; warnings: string[] } {
  const offsetM = distanceM(ecefFromGeodetic(listed), checkedM);
  if (offsetM <= DISAGREEMENT_M) return { position: listed, warnings: [] };
  const finding = `${code}: the position given for it is ${kilometres(offsetM)} from where the pseudoranges put the receiver`;
  return offsetM <= MISTAKEN_LISTING_M
    ? { position: listed, warnings: [`${finding}. It is used as given; check it.`] }
    : {
        position: geodeticFromEcef(checkedM),
        warnings: [
          `${finding}, so theirs is used. Check the code, the signs, and the order of latitude and longitude.`,
        ],
      };
}

/** Where a station stands: as the operator lists it, or else as its first file shows. */
export function placeStation(
  code: string,
  parts: readonly StationPart[],
  listed: Geodetic | undefined,
  orbits: OrbitSource,
): Placement {
  const placement: Placement = { parts: [], warnings: [], problems: [] };
  const refuse = (file: string, reason: string): void => {
    placement.problems.push({ code: "UNUSABLE_STATION", file, reason });
  };
  let stationM: EcefM | undefined;
  let checkedM: EcefM | undefined;
  for (const part of parts) {
    const { positionM, isUnchecked, note, refusal } = placePart(part, orbits);
    const offsetM = positionM && stationM ? distanceM(positionM, stationM) : 0;
    if (refusal) refuse(part.fileName, refusal);
    else if (offsetM > DISAGREEMENT_M) {
      refuse(
        part.fileName,
        `It was recorded ${kilometres(offsetM)} from the other files of ${code}, so it is not merged with them. Give it a marker name of its own.`,
      );
    } else {
      stationM ??= positionM;
      if (!isUnchecked) checkedM ??= positionM;
      placement.parts.push(part);
      if (note && !listed) placement.warnings.push(describeAt({ file: part.fileName }, note));
    }
  }
  if (listed && checkedM) {
    const { position, warnings } = judgeListing(code, listed, checkedM);
    return { ...placement, position, warnings };
  }
  return { ...placement, position: listed ?? (stationM && geodeticFromEcef(stationM)) };
}
