export interface Example {
  title: string;
  query: string;
}

interface Network {
  id: string;
  days: string[];
  stations: { code: string; latitude: number; longitude: number }[];
}

/** What the examples are written for. */
const DEMO = { id: "harbin", day: "2007-09-19", latitude: 46, longitude: 127 };
const DEMO_STATION = /"(DUIQ|SHCH|HAXI|ACHE|FANG)"/g;
const COORDINATE = /\b(latitude|south|north|longitude|west|east): (-?[\d.]+)/g;

export async function fetchNetworks(graphqlUrl: string): Promise<Network[]> {
  const query = "{ networks { id days stations { code latitude longitude } } }";
  const response = await fetch(`${graphqlUrl}?${new URLSearchParams({ query })}`, {
    headers: { "content-type": "application/json" },
  });
  return (await response.json()).data.networks;
}

function movedTo({ id, days, stations }: Network, query: string): string {
  const demoCodes = [...new Set(query.match(DEMO_STATION))];
  const northwardDeg = Math.round(stations[0].latitude) - DEMO.latitude;
  const eastwardDeg = Math.round(stations[0].longitude) - DEMO.longitude;
  // The newest day is often still incomplete.
  const day = days[Math.max(0, days.length - 2)];
  return query
    .replaceAll(`"${DEMO.id}"`, `"${id}"`)
    .replaceAll(DEMO.day, day)
    .replace(
      DEMO_STATION,
      (code) => `"${stations[demoCodes.indexOf(code) % stations.length].code}"`,
    )
    .replace(COORDINATE, (_, name: string, degrees: string) => {
      const moved = ["latitude", "south", "north"].includes(name)
        ? Math.max(-90, Math.min(Number(degrees) + northwardDeg, 90))
        : ((Number(degrees) + eastwardDeg + 540) % 360) - 180;
      return `${name}: ${Number(moved.toFixed(4))}`;
    });
}

/**
 * Without the demo, the examples are moved to the server's own first network. A choice of
 * satellites for each station holds only for the demo's sky, so such an example is left out.
 */
export function adaptExamples(
  examples: readonly Example[],
  networks: readonly Network[],
): readonly Example[] {
  const usable = networks.filter(({ days, stations }) => days.length > 0 && stations.length > 0);
  const hasDemo = usable.some(({ id, days }) => id === DEMO.id && days.includes(DEMO.day));
  if (hasDemo || usable.length === 0) return examples;
  return examples
    .filter(({ query }) => !query.includes("satellitesByStation"))
    .map(({ title, query }) => ({ title, query: movedTo(usable[0], query) }));
}
