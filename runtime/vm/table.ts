import { type Heap, METATABLE, type Place, SIZES } from "./heap.js";
import { Shape, type Site } from "./shape.js";
import type { Key, Owner, Value } from "./values.js";

/** Keeps some of a table's entries elsewhere: in a native object, for one. */
export interface Backing {
  get(key: Key): Value;
  /** False leaves the entry to the table. */
  set(key: Key, value: Value): boolean;
  /** Whether `set`, once it has been given a value for the key, does nothing with further ones but nil. */
  ignores?: ((key: Key) => boolean) | undefined;
  /** Its key after `key`, or its first one. `null` says that `key` is not one of its own. */
  keyAfter(key: Key | undefined): Key | undefined | null;
  length(): number | undefined;
  /** `table.insert`, and `table.remove`, where they are more than a series of writes. False leaves it to those. */
  insert?(position: number | undefined, value: Value): boolean;
  remove?(position: number): boolean;
  /** The host's object that holds the entries, if one does. */
  readonly target: object | undefined;
}

/** Shared by every table that has nothing in a part. All parts hold generic elements, to keep V8 monomorphic. */
const UNUSED: Value[] = [undefined].slice(1);

function blanks(count: number): Value[] {
  if (count <= 2) return [undefined, undefined];
  if (count <= 4) return [undefined, undefined, undefined, undefined];
  return [undefined, undefined, undefined, undefined, undefined, undefined, undefined, undefined];
}

function powerOfTwo(atLeast: number): number {
  return atLeast <= 1 ? 1 : 1 << (32 - Math.clz32(atLeast - 1));
}

function isIndex(key: Key | undefined): key is number {
  return typeof key === "number" && (key | 0) === key && key > 0;
}

/**
 * A Lua table: an array part, then other keys in insertion order. The array part grows by 5.1's rule,
 * because that decides what `#` gives for a table with holes.
 */
export class Table {
  shape: Shape;
  slots: Value[];
  /** Never ends in nil. */
  array: Value[] = UNUSED;
  /** Whole keys up to this one belong to the array part. */
  capacity: number;
  holes = 0;
  metatable: Table | undefined = undefined;
  backing: Backing | undefined = undefined;
  /** The host's view of it. */
  twin: object | undefined = undefined;
  stamp: number;
  owner: Owner | undefined;

  constructor(
    readonly heap: Heap,
    fields = 0,
    items = 0,
  ) {
    this.capacity = items;
    this.shape = heap.emptyShape;
    this.slots = fields === 0 ? UNUSED : blanks(fields);
    this.stamp = heap.stamp;
    this.owner = heap.owner;
    heap.allowance -= SIZES.table;
  }

  /** From now on the heap's observer sees every write. */
  watch(): void {
    this.stamp = -1;
    this.heap.epoch++;
  }

  get(key: Value): Value {
    if (key === undefined) return undefined;
    if (this.stamp < this.heap.readFence) this.heap.observer.read(this, key);
    return this.peek(key);
  }

  set(key: Key, value: Value): void {
    if (this.stamp < this.heap.writeFence) this.heap.observer.write(this, key, value);
    else this.store(key, value);
  }

  /** An observer sees this as a write to the key `METATABLE`. */
  setMetatable(metatable: Table | undefined): void {
    if (this.stamp < this.heap.writeFence) this.heap.observer.write(this, METATABLE, metatable);
    else this.metatable = metatable;
  }

  /** `get`, unobserved. */
  peek(key: Key): Value {
    const value = isIndex(key) && key <= this.capacity ? this.item(key) : this.hashed(key);
    return value === undefined && this.backing !== undefined ? this.backing.get(key) : value;
  }

  /** `set`, unobserved. */
  store(key: Key, value: Value): void {
    if (this.backing?.set(key, value)) return;
    if (isIndex(key) && key <= this.capacity) this.storeItem(key, value);
    else this.storeHashed(key, value);
  }

  /** Adds a field that the table lacks, by way of a shared shape where it can. */
  addField(site: Site, value: Value): void {
    const shape = this.shape;
    let grown = shape === site.lacking ? site.grown : undefined;
    if (grown === undefined && shape.shared) {
      grown = this.heap.extend(shape, site.key);
      if (shape === site.lacking) site.grown = grown;
    }
    if (grown === undefined) this.insert(site.key, value);
    else this.fillNewSlot(grown, value);
  }

  /** Stores `values` from the index after `offset`, as a constructor does. */
  setList(offset: number, values: readonly Value[]): void {
    if (offset + values.length > this.capacity) this.widen(offset + values.length);
    let stored = 0;
    if (offset === 0 && this.array === UNUSED && values.length > 0 && values.length <= 8) {
      const array = blanks(values.length);
      for (; stored < values.length && values[stored] !== undefined; stored++) array[stored] = values[stored];
      while (array.length > stored) array.pop();
      this.array = array;
      this.heap.allowance -= SIZES.value * stored;
    }
    for (; stored < values.length; stored++) this.storeItem(offset + stored + 1, values[stored]);
  }

  length(): number {
    if (this.stamp < this.heap.readFence) this.heap.observer.read(this, undefined);
    const backed = this.backing?.length();
    if (backed !== undefined) return backed;
    let low = this.array.length;
    let high = this.capacity;
    if (low < high) {
      if (this.holes === 0) return low;
      low = 0;
    } else {
      if (this.shape.numericKeys === 0) return low;
      for (high++; high < 2 ** 52 && this.peek(high) !== undefined; high *= 2) low = high;
    }
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.peek(middle) === undefined) high = middle;
      else low = middle;
    }
    return low;
  }

  /** The entry after `key`; `undefined` at the end, and `null` if the table never had `key`. */
  next(key: Value): [Key, Value] | undefined | null {
    if (this.stamp < this.heap.readFence) this.heap.observer.read(this, undefined);
    let last = key;
    if (this.backing !== undefined && (key === undefined || this.backing.keyAfter(key) !== null)) {
      const backedKey = this.backing.keyAfter(key);
      if (backedKey !== undefined && backedKey !== null) return [backedKey, this.backing.get(backedKey)];
      last = undefined;
    }
    const cursor = this.seek(last, 0);
    if (cursor < 0) return null;
    const found = this.keyAt(cursor);
    return found === undefined ? undefined : [found, this.valueAt(cursor)];
  }

  /**
   * The cursor of the table's own entry after `key`, or -1 for an unknown key. A cursor counts the array part's
   * capacity and then the slots. `guess` spares a search if it is the cursor of `key`.
   */
  seek(key: Value, guess: number): number {
    const { array, slots, capacity } = this;
    const { keys } = this.shape;
    let slot = 0;
    if (key === undefined || (isIndex(key) && key <= capacity)) {
      for (let at = key ?? 0; at < array.length; at++) if (array[at] !== undefined) return at;
    } else {
      slot = guess - capacity;
      if (slot < 0 || slot >= keys.length || keys[slot] !== key) slot = this.shape.find(key);
      if (slot++ < 0) return -1;
    }
    while (slot < keys.length && slots[slot] === undefined) slot++;
    return capacity + slot;
  }

  /** Undefined at the end. */
  keyAt(cursor: number): Value {
    const slot = cursor - this.capacity;
    return slot < 0 ? cursor + 1 : slot < this.shape.keys.length ? this.shape.keys[slot] : undefined;
  }

  valueAt(cursor: number): Value {
    const slot = cursor - this.capacity;
    return slot < 0 ? this.array[cursor] : slot < this.slots.length ? this.slots[slot] : undefined;
  }

  *entries(): Generator<[Key, Value]> {
    for (let entry = this.next(undefined); entry; entry = this.next(entry[0])) yield entry;
  }

  /** `peek` or the metatable. */
  peekAt(place: Place): Value {
    return place === METATABLE ? this.metatable : this.peek(place);
  }

  /** `store` or the metatable. */
  storeAt(place: Place, value: Value): void {
    if (place === METATABLE) this.metatable = value as Table | undefined;
    else this.store(place, value);
  }

  /** Empties the table's own storage, and returns a function that puts it back. */
  clear(): () => void {
    const { shape, slots, array, capacity, holes } = this;
    Object.assign(this, { shape: this.heap.emptyShape, slots: UNUSED, array: UNUSED, capacity: 0, holes: 0 });
    return () => void Object.assign(this, { shape, slots, array, capacity, holes });
  }

  private item(index: number): Value {
    return index <= this.array.length ? this.array[index - 1] : undefined;
  }

  private hashed(key: Key): Value {
    const slot = this.shape.find(key);
    return slot < 0 ? undefined : this.slots[slot];
  }

  private appends(key: Key): boolean {
    return key === this.array.length + 1 && this.holes === 0;
  }

  private storeItem(index: number, value: Value): void {
    let array = this.array;
    if (index <= array.length) {
      if (array[index - 1] === undefined) this.holes--;
      array[index - 1] = value;
      if (value !== undefined) return;
      for (this.holes++; array.length > 0 && array[array.length - 1] === undefined; this.holes--) array.pop();
    } else if (value !== undefined) {
      this.heap.allowance -= SIZES.value * (index - array.length);
      if (array === UNUSED) {
        array = this.array = blanks(this.capacity);
        while (array.length > 0) array.pop();
      }
      for (; array.length < index - 1; this.holes++) array.push(undefined);
      array.push(value);
    }
  }

  private storeHashed(key: Key, value: Value): void {
    const slot = this.shape.find(key);
    if (slot >= 0 && (this.slots[slot] !== undefined || !this.appends(key))) this.slots[slot] = value;
    else if (value !== undefined) this.insert(key, value);
  }

  private insert(key: Key, value: Value): void {
    const grown = typeof key === "string" ? this.shape.transitions?.get(key) : undefined;
    if (grown !== undefined) {
      this.fillNewSlot(grown, value);
      return;
    }
    if (this.appends(key)) {
      do this.widen(powerOfTwo(this.capacity + 1));
      while (this.shape.numericKeys > 0 && this.holes <= 1 && this.hashed(this.capacity + 1) !== undefined);
    } else if (this.shape.keys.length >= this.shape.room) {
      this.rehash(key);
    }
    if (isIndex(key) && key <= this.capacity) {
      this.storeItem(key, value);
      return;
    }
    // -0 and 0 are one key, which traversal must give as 0.
    this.shape.append(key === 0 ? 0 : key);
    this.heap.allowance -= SIZES.ownKey;
    this.fillNewSlot(this.shape, value);
  }

  private fillNewSlot(shape: Shape, value: Value): void {
    if (this.slots === UNUSED) this.slots = blanks(4);
    this.shape = shape;
    this.slots[shape.keys.length - 1] = value;
    this.heap.allowance -= SIZES.value;
  }

  /** Raises the capacity, and moves in the keys that now belong to the array part. */
  private widen(capacity: number): void {
    const from = this.capacity + 1;
    this.capacity = capacity;
    if (this.shape.numericKeys === 0) return;
    for (let index = from; index <= capacity; index++) {
      const slot = this.shape.find(index);
      if (slot < 0) continue;
      this.storeItem(index, this.slots[slot]);
      this.slots[slot] = undefined;
    }
  }

  /** Makes room for `incoming`, in a shape that is the table's own. */
  private rehash(incoming: Key): void {
    const capacity = isIndex(incoming) ? this.bestCapacity(incoming) : this.capacity;
    if (capacity > this.capacity) this.widen(capacity);
    const isFull = !this.shape.shared && this.array.length <= capacity && !this.hasVacantSlot();
    if (!isFull) this.compact(capacity);
    this.capacity = capacity;
    const { shape } = this;
    const needed = shape.keys.length + (isIndex(incoming) && incoming <= capacity ? 0 : 1);
    // Slack keeps a table that gains and loses keys at the same rate from rehashing every time.
    shape.room = needed === 0 ? 0 : powerOfTwo(needed > 8 || !isIndex(incoming) ? needed * 1.5 + 4 : needed);
  }

  private hasVacantSlot(): boolean {
    const vacant = this.slots.indexOf(undefined);
    return vacant >= 0 && vacant < this.shape.keys.length;
  }

  /** Gives the table a new shape of its own, without the keys that hold nil and with the items beyond `capacity`. */
  private compact(capacity: number): void {
    const shape = new Shape(false);
    const slots = blanks(2);
    const keep = (key: Key | undefined, value: Value) => {
      if (value !== undefined) slots[shape.append(key)] = value;
    };
    for (let index = capacity + 1; index <= this.array.length; index++) keep(index, this.array[index - 1]);
    while (this.array.length > capacity) this.storeItem(this.array.length, undefined);
    for (let slot = 0; slot < this.shape.keys.length; slot++) keep(this.shape.keys[slot], this.slots[slot]);
    this.shape = shape;
    this.slots = slots;
  }

  /** The largest power of two of which more than half would be in use. */
  private bestCapacity(incoming: number): number {
    const byMagnitude: number[] = new Array(32).fill(0);
    const count = (index: number) => {
      (byMagnitude[32 - Math.clz32(index - 1)] as number)++;
    };
    count(incoming);
    for (let i = 0; i < this.array.length; i++) if (this.array[i] !== undefined) count(i + 1);
    this.shape.keys.forEach((key, slot) => {
      if (isIndex(key) && this.slots[slot] !== undefined) count(key);
    });
    let best = 0;
    let used = 0;
    byMagnitude.forEach((keys, magnitude) => {
      used += keys;
      if (keys > 0 && used * 2 > 1 << magnitude && magnitude < 31) best = 1 << magnitude;
    });
    return best;
  }
}
