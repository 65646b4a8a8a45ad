import { MEAN_EARTH_RADIUS_KM, SECONDS_PER_DAY } from "@ionoscope/gnss";
import { HARBIN_CENTRE } from "../harbin/harbin-network";
import { dot, upAt, type Vector } from "../vector";
import { DAILY_MEAN_TECU, dailySwingTecu } from "./daily-cycle";
import { type Ionosphere, type Layer, verticalTecuThrough } from "./ionosphere";
import { type Wave, waveFactorAt } from "./travelling-waves";

/** The IGRF dipole in 2007. */
const MAGNETIC_POLE = upAt({ latitudeDeg: 79.9, longitudeDeg: -72 });

/** The F region has thickness, so that no single shell describes it exactly. */
const F_REGION = [
  { heightKm: 260, share: 0.3 },
  { heightKm: 350, share: 0.45 },
  { heightKm: 550, share: 0.25 },
];

const PLASMAPAUSE_EARTH_RADII = 4.5;

/** Fills the dipole's field lines out to the plasmapause. */
const PLASMASPHERE: Layer[] = [
  { heightKm: 1500, equatorTecu: 1.6 },
  { heightKm: 5000, equatorTecu: 1.5 },
  { heightKm: 12_000, equatorTecu: 0.9 },
].map(({ heightKm, equatorTecu }) => ({
  heightKm,
  verticalTecu(up: Vector): number {
    const cosSquared = 1 - dot(up, MAGNETIC_POLE) ** 2;
    const fieldLineEarthRadii = (1 + heightKm / MEAN_EARTH_RADIUS_KM) / cosSquared;
    const fullness = (fieldLineEarthRadii / PLASMAPAUSE_EARTH_RADII) ** 2;
    return (equatorTecu * cosSquared) / (1 + fullness * fullness * fullness * fullness);
  },
}));

const HARBIN_UP = upAt(HARBIN_CENTRE);
const HARBIN_F_REGION_TECU = DAILY_MEAN_TECU - verticalTecuThrough(PLASMASPHERE, HARBIN_UP);

/** Gives about -0.15 TECU per degree northward at Harbin, with the plasmasphere's slope. */
const latitudeShape = (up: Vector): number => 1.85 - up.z * up.z;

/** The undisturbed F region: Harbin's daily cycle carried round the world with the Sun. */
function quietTecu(up: Vector, noon: Vector): number {
  // The small constant fades the cycle out at the poles, which have no local time.
  const fromAxis = Math.sqrt(up.x * up.x + up.y * up.y + 0.002);
  const cosHourAngle = dot(up, noon) / fromAxis;
  const sinHourAngle = (noon.x * up.y - noon.y * up.x) / fromAxis;
  const harbinTecu = HARBIN_F_REGION_TECU + dailySwingTecu(cosHourAngle, sinHourAngle);
  // The equatorial anomaly: afternoon crests 14° to either side of the magnetic equator.
  const crestDistance = (dot(up, MAGNETIC_POLE) ** 2 - 0.06) / 0.08;
  const afternoon = (1 + 0.87 * cosHourAngle + 0.5 * sinHourAngle) / 2;
  const crests = 1 + 1.2 * afternoon * afternoon * Math.exp(-crestDistance * crestDistance);
  return (harbinTecu * crests * latitudeShape(up)) / latitudeShape(HARBIN_UP);
}

/** The simulated truth: a quiet day near solar minimum. */
export function layeredIonosphere(waves: readonly Wave[]): Ionosphere {
  return (timeGps) => {
    const noonLongitudeDeg = 180 - 360 * ((timeGps / SECONDS_PER_DAY) % 1);
    const noon = upAt({ latitudeDeg: 0, longitudeDeg: noonLongitudeDeg });
    const waveFactor = waveFactorAt(waves, timeGps);
    const fRegion = F_REGION.map(({ heightKm, share }) => ({
      heightKm,
      verticalTecu: (up: Vector): number => share * quietTecu(up, noon) * waveFactor(up),
    }));
    return [...fRegion, ...PLASMASPHERE];
  };
}
