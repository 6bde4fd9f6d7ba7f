import type { Key } from "./values.js";

const VACANT = -1;

function isSmall(key: Key | undefined): key is number {
  return typeof key === "number" && (key | 0) === key;
}

/** Finds a key's position in a long list. Whole numbers are hashed here, several times faster than by a `Map`. */
export class KeyIndex {
  private readonly others = new Map<Key | undefined, number>();
  /** Positions, by open addressing. At most half are taken. */
  private buckets = [VACANT, VACANT];
  private count = 0;
  private shift = 31;
  /** Unknown to Lua, which could otherwise choose keys that collide. Order does not depend on it. */
  private readonly salt = (Math.random() * 2 ** 30) | 0;

  constructor(private readonly keys: readonly (Key | undefined)[]) {
    for (let slot = 0; slot < keys.length; slot++) this.add(slot);
  }

  find(key: Key): number {
    return isSmall(key) ? (this.buckets[this.bucketOf(key)] as number) : (this.others.get(key) ?? VACANT);
  }

  add(slot: number): void {
    const key = this.keys[slot];
    if (!isSmall(key)) {
      this.others.set(key, slot);
      return;
    }
    if (++this.count * 2 > this.buckets.length) this.grow();
    this.buckets[this.bucketOf(key)] = slot;
  }

  /** Only objects are ever forgotten. */
  forget(key: Key | undefined): void {
    this.others.delete(key);
  }

  /** The bucket that holds the key, or else the one that would. */
  private bucketOf(key: number): number {
    const { buckets, keys } = this;
    const mixed = Math.imul(key ^ this.salt, 0x9e3779b1);
    let bucket = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> this.shift;
    while (buckets[bucket] !== VACANT && keys[buckets[bucket] as number] !== key) {
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    return bucket;
  }

  private grow(): void {
    const old = this.buckets;
    const doublings = old.length < 4096 ? 2 : 1;
    this.buckets = new Array(old.length << doublings).fill(VACANT);
    this.shift -= doublings;
    for (const slot of old)
      if (slot !== VACANT) this.buckets[this.bucketOf(this.keys[slot] as number)] = slot;
  }
}
