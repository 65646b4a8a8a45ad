import type { RandomStream } from "../random-stream";

const PERIODS_SECONDS = [35, 55, 85, 170, 500];

/**
 * An atomic clock's wander: 1 to 3 cm in 30 s, growing with the root of time. Without it the
 * ionosphere-free phase would be smoother, and slips easier to find, than in real data. It is a
 * function of time alone, so that every station sees the same clock.
 */
export function clockJitter(random: RandomStream): (seconds: number) => number {
  const sizeSeconds = random.uniform(1.5e-11, 4.5e-11);
  const waves = PERIODS_SECONDS.map((periodSeconds) => ({
    amplitudeSeconds: sizeSeconds * Math.sqrt(periodSeconds / 60),
    rateRadPerS: (2 * Math.PI) / (periodSeconds * random.uniform(0.8, 1.2)),
    phaseRad: random.uniform(0, 2 * Math.PI),
  }));
  return (seconds) => {
    let sumSeconds = 0;
    for (const { amplitudeSeconds, rateRadPerS, phaseRad } of waves) {
      // Math.sin is slow on very large angles.
      sumSeconds +=
        amplitudeSeconds * Math.sin(((rateRadPerS * seconds) % (2 * Math.PI)) + phaseRad);
    }
    return sumSeconds;
  };
}
