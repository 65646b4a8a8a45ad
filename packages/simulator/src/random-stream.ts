import { type RandomGenerator, xoroshiro128plus } from "pure-rand";

/**
 * Seeded random numbers for one named purpose. Each purpose has its own stream, so that adding a
 * station or switching slips off leaves every other number as it was.
 */
export class RandomStream {
  private readonly generator: RandomGenerator;
  private spareNormal = Number.NaN;

  constructor(seed: number, ...purpose: (string | number)[]) {
    let hash = 0x811c9dc5; // FNV-1a
    for (const character of [seed, ...purpose].join("/")) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
    }
    this.generator = xoroshiro128plus(hash);
    // The first outputs of similar seeds are similar.
    for (let i = 0; i < 16; i++) this.generator.unsafeNext();
  }

  /** Strictly between the two. */
  uniform(low = 0, high = 1): number {
    return low + ((high - low) * ((this.generator.unsafeNext() >>> 0) + 0.5)) / 2 ** 32;
  }

  /** Mean 0 and standard deviation 1, by Marsaglia's polar method. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = Number.NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const u = this.uniform(-1, 1);
      const v = this.uniform(-1, 1);
      const square = u * u + v * v;
      if (square >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareNormal = v * scale;
      return u * scale;
    }
  }

  sign(): number {
    return this.uniform() < 0.5 ? -1 : 1;
  }
}
