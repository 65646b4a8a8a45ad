import type { SatelliteId } from "../satellite";
import type { ObservationCode } from "../signals";
import type { TimeWindow } from "../time";

/**
 * A published hardware delay, signed as in Bias-SINEX: the delay of `firstCode` minus that of
 * `secondCode`. Without `secondCode` it is the observable-specific bias of `firstCode`.
 */
export interface CodeBias {
  /** The constellation's letter. */
  system: string;
  /** With `station` too: the receiver's bias towards this one satellite. */
  satellite?: SatelliteId;
  station?: string;
  firstCode: ObservationCode;
  secondCode?: ObservationCode;
  biasNs: number;
  sigmaNs: number;
  /** Absent where the file does not say. */
  validity?: TimeWindow;
  /** The file that it came from. Each product has a datum of its own. */
  product?: string;
}
