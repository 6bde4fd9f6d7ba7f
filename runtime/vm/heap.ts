import { Shape } from "./shape.js";
import type { Table } from "./table.js";
import type { Key, Owner, Value } from "./values.js";

/** Rough sizes in bytes, as V8 lays these out on a 64-bit machine. */
export const SIZES = {
  table: 160,
  value: 16,
  ownKey: 56,
  string: 24,
  closure: 128,
  upvalue: 96,
  frame: 256,
  instruction: 32,
  /** Its share of the text, the bytecode and the machine code. */
  translatedCharacter: 8,
} as const;

const MAX_SHARED_KEYS = 40;
const MAX_SHARED_SHAPES = 20_000;

export const METATABLE = Symbol("metatable");

/** Somewhere in a table that can be written. */
export type Place = Key | typeof METATABLE;

/** Sees the reads and writes of tables whose stamp is below a fence. */
export interface TableObserver {
  /** Without a key, the whole table was read: its length, or a traversal. */
  read(table: Table, key: Key | undefined): void;
  /** Must do the write itself, with `Table.storeAt`. */
  write(table: Table, place: Place, value: Value): void;
  /** Whether it needs no word of the running function's writes there, with no write fence and in this epoch. */
  ignores?(table: Table, key: Key): boolean;
}

/** What the tables of one VM share: their shapes, the allocation count and the barriers. */
export class Heap {
  /** Bytes that may be allocated before the next collection. */
  allowance = 0;
  /** Given to each new table. */
  owner: Owner | undefined = undefined;
  stamp = 0;
  /** A watched table has the stamp -1, so by default only writes are observed, and only to those. */
  readFence = -1;
  writeFence = 0;
  /** Moves on whenever writes that nobody needed to see may have come to matter. */
  epoch = 0;
  observer: TableObserver = { read() {}, write: (table, place, value) => table.storeAt(place, value) };
  readonly emptyShape = new Shape(true);
  private sharedShapes = 0;

  /** The shared shape with one more key, if there is room for one. */
  extend(shape: Shape, key: string): Shape | undefined {
    const known = shape.transitions?.get(key);
    if (known !== undefined) return known;
    if (shape.keys.length >= MAX_SHARED_KEYS || this.sharedShapes >= MAX_SHARED_SHAPES) return undefined;
    if (key.length > 64) return undefined;
    this.sharedShapes++;
    const grown = new Shape(true, [...shape.keys, key]);
    shape.transitions ??= new Map();
    shape.transitions.set(key, grown);
    return grown;
  }
}
