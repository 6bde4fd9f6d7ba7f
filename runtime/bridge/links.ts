import { Table } from "../vm/table.js";
import type { Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";

/** Views, and functions that stand for Lua's, give their Lua value under this key. */
export const LUA_VALUE = Symbol("Lua value");

class Host {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is what puts a subclass's fields on `object`
    return object;
  }
}

/** A private field added to someone else's object: unseen like a WeakMap's entry, and many times cheaper. */
class Link extends Host {
  readonly #table: Table;

  constructor(object: object, table: Table) {
    super(object);
    this.#table = table;
  }

  static read(object: object): Table | undefined {
    return #table in object ? object.#table : undefined;
  }
}

/** Which Lua value stands for which host object. */
export class Links {
  /** For functions and frozen objects, which outlive a runtime, for handles, and for objects that two runtimes share. */
  private readonly shared = new WeakMap<object, Value>();

  constructor(private readonly bridge: Bridge) {}

  find(object: object): Value {
    const linked = Link.read(object);
    if (linked?.heap === this.bridge.vm.heap) return linked;
    const carried = (object as { [LUA_VALUE]?: { bridge: Bridge; value: Value } })[LUA_VALUE];
    return carried?.bridge === this.bridge ? carried.value : this.shared.get(object);
  }

  join(object: object, value: Value): void {
    const isFree = typeof object !== "function" && !Link.read(object) && Object.isExtensible(object);
    if (isFree && value instanceof Table) new Link(object, value);
    else this.shared.set(object, value);
  }
}
