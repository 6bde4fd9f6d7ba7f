import { KeyIndex } from "./key-index.js";
import type { Key } from "./values.js";

/** Up to this many keys, a search is quicker than an index and far smaller. */
const SEARCHED_KEYS = 8;

/**
 * The keys of a table's hash part, in insertion order; the table holds the values at the same positions.
 * Tables given the same field names in the same order share a shape, so that an instruction can remember
 * where it found its key. Any other table has a shape of its own, which grows in place.
 */
export class Shape {
  /** Where `__index` and `__newindex` are, or -1. */
  indexSlot = -1;
  newindexSlot = -1;
  numericKeys = 0;
  /** How many keys an unshared shape takes before its table is rehashed. */
  room = 0;
  /** A key that was collected leaves `undefined` behind. */
  readonly keys: (Key | undefined)[] = [undefined].slice(1);
  transitions: Map<string, Shape> | undefined = undefined;
  private index: KeyIndex | undefined = undefined;

  constructor(
    readonly shared: boolean,
    keys: readonly (Key | undefined)[] = [],
  ) {
    for (const key of keys) this.append(key);
  }

  find(key: Key): number {
    if (this.keys.length <= SEARCHED_KEYS) return this.keys.indexOf(key);
    this.index ??= new KeyIndex(this.keys);
    return this.index.find(key);
  }

  append(key: Key | undefined): number {
    const slot = this.keys.push(key) - 1;
    this.index?.add(slot);
    if (typeof key === "number") this.numericKeys++;
    else if (key === "__index") this.indexSlot = slot;
    else if (key === "__newindex") this.newindexSlot = slot;
    return slot;
  }

  forget(slot: number): void {
    this.index?.forget(this.keys[slot]);
    this.keys[slot] = undefined;
  }
}

/** What one instruction remembers about the last table in which it looked for its constant key. */
export class Site {
  /** The last shape that had the key, and where. Not `undefined`, which is what other values have as a shape. */
  shape: Shape | null = null;
  slot = 0;
  /** The epoch in which nobody needs to see this instruction replace a value in the one table with `shape`. */
  unseenIn = -1;
  /** The last shared shape that lacked it, and what that becomes when the key is added. */
  lacking: Shape | undefined = undefined;
  grown: Shape | undefined = undefined;
  /** The same for the next table along `__index`. */
  inherited: Site | undefined = undefined;

  constructor(readonly key: string) {}

  get hasOnlyMissed(): boolean {
    return this.shape === null && this.lacking !== undefined;
  }

  locate(shape: Shape): number {
    if (shape === this.shape) return this.slot;
    return shape === this.lacking ? -1 : this.search(shape);
  }

  private search(shape: Shape): number {
    const slot = shape.find(this.key);
    if (slot >= 0) {
      this.shape = shape;
      this.slot = slot;
      this.unseenIn = -1;
    } else if (shape.shared) {
      this.lacking = shape;
      this.grown = undefined;
    }
    return slot;
  }
}
