import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus, xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

function seeded(seed: number) {
  const generator = xoroshiro128plus(seed);
  // Without the jump, neighbouring seeds begin with nearly the same numbers.
  generator.jump();
  return generator;
}

/** A world's own repeatable random numbers. */
export class Random {
  private generator: ReturnType<typeof seeded>;

  constructor(seed = 0) {
    this.generator = seeded(seed);
  }

  /** At least 0 and below 1. */
  next(): number {
    return uniformFloat64(this.generator);
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  seed(seed: number): void {
    this.generator = seeded(seed);
  }

  get state(): readonly number[] {
    return this.generator.getState();
  }

  set state(state: readonly number[]) {
    this.generator = xoroshiro128plusFromState(state);
  }
}
