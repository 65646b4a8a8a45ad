import type { SatelliteId } from "../satellite";
import { type GpsSeconds, SECONDS_PER_DAY } from "../time";
import type { Ephemeris, GlonassEphemeris } from "./ephemeris";
import { groupBySatellite } from "./orbit-data";

/** A slot changes channel when its satellite is replaced, so old records do not count. */
const CHANNEL_MEMORY_SECONDS = 30 * SECONDS_PER_DAY;
const VOTERS = 5;

type WithChannel = GlonassEphemeris & { channel: number };

/** Each slot's channel by a vote of the records nearest in time, so that one bad record loses. */
export function glonassChannelsOf(
  broadcast: readonly Ephemeris[],
  timeGps: GpsSeconds,
): Map<SatelliteId, number> {
  const ageOf = (record: Ephemeris): number => Math.abs(record.referenceGps - timeGps);
  const records = broadcast.filter(
    (record): record is WithChannel =>
      record.kind === "glonass" &&
      record.channel !== undefined &&
      ageOf(record) <= CHANNEL_MEMORY_SECONDS,
  );
  const channels = new Map<SatelliteId, number>();
  for (const [satellite, own] of groupBySatellite(records)) {
    const votes = own
      .sort((a, b) => ageOf(a) - ageOf(b) || a.channel - b.channel)
      .slice(0, VOTERS)
      .map((record) => record.channel);
    const support = (channel: number): number => votes.filter((vote) => vote === channel).length;
    channels.set(
      satellite,
      votes.reduce((best, vote) => (support(vote) > support(best) ? vote : best)),
    );
  }
  return channels;
}
