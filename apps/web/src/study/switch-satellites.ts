import { satellitesText } from "./study-view";
import { changeSetup, type Setup } from "./use-setup";
import type { Study } from "./use-study";

export function satellitesSeen(study: Study, code: string): string[] {
  const sky = study.stations.find(({ station }) => station.code === code);
  return sky?.availableSatellites.map(({ id }) => id).sort() ?? [];
}

export function satellitesUsed(setup: Setup, study: Study, code: string): string[] {
  const chosen = setup.satellites.get(code);
  return satellitesSeen(study, code).filter((id) => chosen?.includes(id) ?? true);
}

/** Switches satellites on or off at these stations, which refits. */
export function switchSatellites(
  setup: Setup,
  study: Study,
  change: { stations: string[]; isSwitched(satellite: string): boolean; on: boolean },
): void {
  const choice = new Map(setup.satellites);
  for (const code of change.stations) {
    const [seen, before] = [satellitesSeen(study, code), satellitesUsed(setup, study, code)];
    const used = seen.filter((id) => (change.isSwitched(id) ? change.on : before.includes(id)));
    if (used.length === seen.length) choice.delete(code);
    else choice.set(code, used);
  }
  changeSetup(setup, { satellites: satellitesText(choice) });
}
