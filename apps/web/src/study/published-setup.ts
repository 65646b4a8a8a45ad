import { windowText } from "../time/window-text";
import type { NumberSetting } from "./study-view";
import { publishedSatellites, type Setup } from "./use-setup";

export function hasPublishedWindow({ facts, window }: Setup): boolean {
  const { from, to } = windowText(window);
  return facts.publishedStudy?.from === from && facts.publishedStudy.to === to;
}

/** Every setting is as the published study had it. */
export function isPublishedSetup(setup: Setup): boolean {
  const { facts, stations, satellites, numbers, defaults } = setup;
  if (!facts.publishedStudy || !hasPublishedWindow(setup) || setup.joint) return false;
  const published = publishedSatellites(facts.publishedStudy);
  const sorted = (ids?: readonly string[]): string => String(ids?.toSorted());
  return (
    stations.length === published.size &&
    stations.every((code) => sorted(satellites.get(code)) === sorted(published.get(code))) &&
    (Object.keys(defaults) as NumberSetting[]).every(
      (name) => (numbers[name] ?? defaults[name]) === defaults[name],
    )
  );
}
