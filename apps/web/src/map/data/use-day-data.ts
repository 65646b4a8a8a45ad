import { type Loaded, useLoaded } from "../../graphql/use-loaded";
import type { NetworkDay } from "./network-day";

const KEPT_ANSWERS = 24;
const answers = new Map<string, unknown>();

/**
 * Loads one thing about a day, named by `subject`, and keeps it so that going back costs nothing.
 * When the day is revised, the old answer stays on show until the new one is there.
 */
export function useDayData<Data>(
  day: NetworkDay | null | undefined,
  subject: unknown[] | null,
  load: (day: NetworkDay, signal: AbortSignal) => Promise<Data>,
): Loaded<Data> {
  const identity = day && subject && JSON.stringify([day.network, day.date, subject]);
  const key = identity ? `${identity} ${day.revision}` : "";
  const loaded = useLoaded(key || null, async (signal) => {
    const value = (answers.get(key) as Data | undefined) ?? (await load(day as NetworkDay, signal));
    answers.delete(key);
    answers.set(key, value);
    for (const old of [...answers.keys()].slice(0, -KEPT_ANSWERS)) answers.delete(old);
    return { identity, value };
  });
  const { stale } = loaded;
  return {
    ...loaded,
    data: stale && stale.identity === identity ? stale.value : undefined,
    stale: stale?.value,
  };
}
