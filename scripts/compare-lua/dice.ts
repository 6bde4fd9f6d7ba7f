import { Random } from "../../runtime/world/random.js";

/** The seeded choices that a program is made from. */
export class Dice {
  private readonly random = new Random();

  constructor(seed: number) {
    this.random.seed(seed);
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.random.next() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.random.next() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  /** One of the words of a text. */
  word(words: string): string {
    return this.pick(words.split(" "));
  }

  oneOf(...makers: (() => string)[]): string {
    return this.pick(makers)();
  }

  several(low: number, high: number, make: () => string, separator = ""): string {
    return Array.from({ length: this.between(low, high) }, make).join(separator);
  }
}
