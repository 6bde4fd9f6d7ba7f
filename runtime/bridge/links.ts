import { Table } from "../vm/table.js";
import type { Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { Carrier } from "./origins.js";

/** Views, and functions that stand for Lua's, give their Lua value under this key. */
export const LUA_VALUE = Symbol("Lua value");

/** A private field added to someone else's object: unseen like a WeakMap's entry, and many times cheaper. */
class Link extends Carrier {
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
  /** For what may outlive the runtime, and so must not hold on to it: functions, and the host's own objects. */
  private readonly shared = new WeakMap<object, Value>();

  constructor(private readonly bridge: Bridge) {}

  find(object: object): Value {
    const linked = Link.read(object);
    if (linked?.heap === this.bridge.vm.heap) return linked;
    const carried = (object as { [LUA_VALUE]?: { bridge: Bridge; value: Value } })[LUA_VALUE];
    return carried?.bridge === this.bridge ? carried.value : this.shared.get(object);
  }

  join(object: object, value: Value, isOurs = false): void {
    const isFree = isOurs && !Link.read(object) && Object.isExtensible(object);
    if (isFree && value instanceof Table) new Link(object, value);
    else this.shared.set(object, value);
  }
}
