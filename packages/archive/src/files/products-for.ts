import type { FileKind } from "@ionoscope/formats";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR, type TimeWindow } from "@ionoscope/gnss";
import { closeWindow, searchable } from "../catalogue/conditions";
import { widened } from "../days/day-window";
import type { Storage } from "../open-storage";
import { fingerprintOf } from "../store/hashes";
import type { ProductsRef } from "../store/stored-refs";
import { originalRefs } from "./original-refs";

/** How far from its own span a product is still of use. */
export const PRODUCT_REACH_SECONDS = {
  // Interpolation needs nodes on both sides, and a broadcast record holds for some hours.
  sp3: 4 * SECONDS_PER_HOUR,
  navigation: 4 * SECONDS_PER_HOUR,
  ionex: 0,
  // Satellite biases change slowly, and monthly products come late.
  bias: 92 * SECONDS_PER_DAY,
};

type ProductKind = keyof typeof PRODUCT_REACH_SECONDS;
const PRODUCT_KINDS = Object.keys(PRODUCT_REACH_SECONDS) as ProductKind[];

interface Span {
  startGps: number | null;
  endGps: number | null;
}

/** Those that overlap the window or, without any, the nearest ones. Undated ones always serve. */
function nearest<Part extends Span>(parts: Part[], window: TimeWindow): Part[] {
  const distanceOf = ({ startGps, endGps }: Span): number =>
    startGps === null || endGps === null
      ? Number.POSITIVE_INFINITY
      : Math.max(-1, startGps - window.endGps, window.startGps - endGps);
  const least = Math.min(...parts.map(distanceOf));
  return parts.filter((part) => part.startGps === null || distanceOf(part) === least);
}

export async function productsFor(
  { catalogue, store }: Storage,
  networkId: string,
  window: TimeWindow,
  kinds: readonly FileKind[] = PRODUCT_KINDS,
): Promise<ProductsRef> {
  const chosen: { name: string; sha256: string }[][] = [];
  for (const kind of PRODUCT_KINDS.filter((product) => kinds.includes(product))) {
    const reach = widened(closeWindow(window), PRODUCT_REACH_SECONDS[kind]);
    const ofKind = catalogue.database
      .selectFrom("parts")
      .innerJoin("files", "files.id", "parts.fileId")
      .select(["files.name", "sha256", "startGps", "endGps"])
      .where("parts.networkId", "=", searchable(networkId))
      .where("kind", "=", kind);
    const parts = await ofKind
      .where("endGps", ">", reach.startGps)
      .where("startGps", "<", reach.endGps)
      .unionAll(ofKind.where("endGps", "is", null))
      .execute();
    chosen.push(kind === "bias" ? nearest(parts, window) : parts);
  }
  const files = originalRefs(store, chosen.flat());
  return { key: fingerprintOf(files.map((file) => file.key)), files };
}
