import { deflateRawSync, inflateRawSync } from "node:zlib";
import { GNSS_SYSTEMS } from "@ionoscope/gnss";
import { MODEL_KINDS, type ModelKind } from "@ionoscope/ionosphere";
import { z } from "zod";

const names = z.array(z.string());
const time = z.number().min(0).max(1e10);

const STUDY_REQUEST = z.object({
  networkId: z.string(),
  kinds: z.array(z.enum(MODEL_KINDS)),
  joint: z.boolean(),
  settings: z.object({
    from: time,
    to: time,
    stations: names.nullish(),
    systems: z.array(z.enum(GNSS_SYSTEMS)).nullish(),
    satellites: names.nullish(),
    satellitesByStation: z.array(z.object({ station: z.string(), satellites: names })).nullish(),
    harmonicDegree: z.int().nullish(),
    latitudeOrder: z.int().nullish(),
    hourAngleOrder: z.int().nullish(),
    shellHeightKm: z.number().nullish(),
    mask: z.number().nullish(),
  }),
});

export type StudyRequest = z.infer<typeof STUDY_REQUEST>;

/** A stored model's id begins with its network's, which cannot hold this. */
const PREFIX = "~";
const MAX_REQUEST_BYTES = 256 * 1024;

export const isOnDemandId = (id: string): boolean => id.startsWith(PREFIX);

/** The ids of a study's models hold the request, so that any server can answer them at any time. */
export function studyIds(
  request: StudyRequest,
): (kind: ModelKind, station: string | null) => string {
  const packed = deflateRawSync(JSON.stringify(request)).toString("base64url");
  return (kind, station) => `${PREFIX}${packed}~${kind}~${station ?? ""}`;
}

export function decodeStudyId(
  id: string,
): { request: StudyRequest; kind: string; station: string | null } | undefined {
  const [, packed, kind, ...station] = id.split("~");
  try {
    const text = inflateRawSync(Buffer.from(packed, "base64url"), {
      maxOutputLength: MAX_REQUEST_BYTES,
    });
    const request = STUDY_REQUEST.parse(JSON.parse(text.toString()));
    return { request, kind, station: station.join("~") || null };
  } catch {
    return undefined;
  }
}
