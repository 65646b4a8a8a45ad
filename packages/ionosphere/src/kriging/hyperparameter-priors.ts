import type { CovarianceTerm, Hyperparameters } from "./kriging-model";

type Quantity = Exclude<keyof CovarianceTerm, "name" | "plasmaspheric">;

/** A normal prior: on the quantity itself if it has a sign, else on its logarithm. */
export type FreeParameter = { width: number } & (
  | { term: number; quantity: Quantity }
  | { term?: undefined; quantity: "noiseTecu" }
);

export interface Prior {
  centre: Hyperparameters;
  free: FreeParameter[];
}

const SIGNED: readonly string[] = ["sunFollowing", "driftNorthMPerS", "tilt", "fieldAlignment"];
const [DAILY, REGIONAL, LOCAL, PLASMASPHERE] = [0, 1, 2, 3];
const PLAIN = {
  thicknessKm: 0,
  sunFollowing: 0,
  driftNorthMPerS: 0,
  tilt: 0,
  fieldAlignment: 0,
  plasmaspheric: false,
};

const TYPICAL: Hyperparameters = {
  noiseTecu: 0.015,
  plasmasphereSigmaTecu: 10,
  terms: [
    {
      name: "daily cycle",
      ...PLAIN,
      heightKm: 400,
      sigmaTecu: 6,
      eastLengthKm: 8000,
      northLengthKm: 4000,
      timeScaleSeconds: 40_000,
      sunFollowing: 1,
    },
    {
      name: "regional",
      ...PLAIN,
      heightKm: 350,
      sigmaTecu: 0.7,
      eastLengthKm: 1000,
      northLengthKm: 600,
      timeScaleSeconds: 4000,
      thicknessKm: 100,
    },
    {
      name: "local",
      ...PLAIN,
      heightKm: 300,
      sigmaTecu: 0.1,
      eastLengthKm: 90,
      northLengthKm: 100,
      timeScaleSeconds: 700,
      thicknessKm: 80,
      fieldAlignment: 0.5,
    },
    {
      name: "plasmasphere",
      ...PLAIN,
      heightKm: 2000,
      sigmaTecu: 4,
      eastLengthKm: 6000,
      northLengthKm: 4000,
      timeScaleSeconds: 30_000,
      plasmaspheric: true,
    },
  ],
};

function freeIn(terms: number[], widths: Partial<Record<Quantity, number>>): FreeParameter[] {
  return terms.flatMap((term) =>
    Object.entries(widths).map(([quantity, width]) => ({
      term,
      quantity: quantity as Quantity,
      width,
    })),
  );
}

/** Centred on a moderate day at middle latitudes, and wide enough for the equator at solar maximum. */
export const REGIONAL_PRIOR: Prior = {
  centre: TYPICAL,
  free: [
    { quantity: "noiseTecu", width: 1 },
    ...freeIn([DAILY, REGIONAL, LOCAL, PLASMASPHERE], {
      sigmaTecu: 1.2,
      eastLengthKm: 0.5,
      northLengthKm: 0.5,
      timeScaleSeconds: 0.5,
    }),
    ...freeIn([REGIONAL, LOCAL], {
      heightKm: 0.15,
      thicknessKm: 0.5,
      sunFollowing: 0.3,
      driftNorthMPerS: 50,
      tilt: 0.5,
    }),
    ...freeIn([LOCAL], { fieldAlignment: 0.2 }),
  ],
};

const FREE_ON_TRACK = freeIn([LOCAL], {
  sigmaTecu: 0.6,
  eastLengthKm: 0.4,
  northLengthKm: 0.4,
  timeScaleSeconds: 0.4,
  sunFollowing: 0.25,
  driftNorthMPerS: 60,
  tilt: 0.8,
});

/** Travelling waves change strength and heading within the hour and across the sky. */
export function trackPrior(regional: Hyperparameters): Prior {
  return { centre: regional, free: FREE_ON_TRACK };
}

/** For a map patch that is far rougher than its day: a storm, or plasma bubbles after sunset. */
export function stormPrior(regional: Hyperparameters): Prior {
  return { centre: regional, free: freeIn([REGIONAL, LOCAL], { sigmaTecu: 1.5 }) };
}

/** Of the daily cycle's sigma. Chosen by comparing levels with global maps and published biases. */
const LEVEL_PLASMASPHERE_SHARE = 0.15;

/**
 * The prior that sets the absolute level. Seen from the ground, a high layer that is free to bend
 * looks like a constant bias, and lets the level sink by several TECU. So here its variations are
 * brought down to the ionosphere, as in global maps, and its mean is admitted only reluctantly.
 */
export function levelPrior(regional: Hyperparameters): Hyperparameters {
  const upper = regional.terms[PLASMASPHERE];
  const lowered = { ...upper, plasmaspheric: false, heightKm: 450, sigmaTecu: upper.sigmaTecu / 2 };
  return {
    ...regional,
    plasmasphereSigmaTecu: LEVEL_PLASMASPHERE_SHARE * regional.terms[DAILY].sigmaTecu,
    terms: regional.terms.with(PLASMASPHERE, lowered),
  };
}

/** `scores` are the free parameters' distances from the prior's centre, in widths. */
export function hyperparametersAt({ centre, free }: Prior, scores: Float64Array): Hyperparameters {
  const moved = { ...centre, terms: centre.terms.map((term) => ({ ...term })) };
  free.forEach(({ term, quantity, width }, index) => {
    const shift = width * scores[index];
    if (term === undefined) moved.noiseTecu *= Math.exp(shift);
    else if (SIGNED.includes(quantity)) moved.terms[term][quantity] += shift;
    else moved.terms[term][quantity] *= Math.exp(shift);
  });
  return moved;
}
