import { longitudeNear } from "../mercator";
import type { Place } from "../view";

/** Up to `count` stations, each as far as can be from those before it, starting near the centre. */
export function spreadStations<Station extends Place>(
  stations: Station[],
  centre: Place,
  count: number,
): Station[] {
  if (stations.length <= count) return stations;
  const eastScale = Math.cos((centre.latitude * Math.PI) / 180);
  const apart = (a: Place, b: Place): number =>
    Math.hypot(a.latitude - b.latitude, eastScale * longitudeNear(a.longitude - b.longitude, 0));
  const left = [...stations];
  const takeBest = (score: (station: Station) => number): Station => {
    const scores = left.map(score);
    return left.splice(scores.indexOf(Math.max(...scores)), 1)[0];
  };
  const chosen = [takeBest((station) => -apart(station, centre))];
  while (chosen.length < count) {
    chosen.push(takeBest((station) => Math.min(...chosen.map((other) => apart(station, other)))));
  }
  return chosen;
}
