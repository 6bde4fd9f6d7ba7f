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

/** Private fields added to someone else's object: unseen like a WeakMap's entries, and many times cheaper. */
class Link extends Host {
  readonly #bridge: Bridge;
  readonly #value: Value;

  constructor(object: object, bridge: Bridge, value: Value) {
    super(object);
    this.#bridge = bridge;
    this.#value = value;
  }

  static has(object: object): boolean {
    return #value in object;
  }

  static read(object: object, bridge: Bridge): Value {
    return #value in object && object.#bridge === bridge ? object.#value : undefined;
  }
}

/** Which Lua value stands for which host object. */
export class Links {
  /** For functions and frozen objects, which outlive a runtime, and for objects that two runtimes share. */
  private readonly shared = new WeakMap<object, Value>();

  constructor(private readonly bridge: Bridge) {}

  find(object: object): Value {
    const linked = Link.read(object, this.bridge);
    if (linked !== undefined) return linked;
    const carried = (object as { [LUA_VALUE]?: { bridge: Bridge; value: Value } })[LUA_VALUE];
    return carried?.bridge === this.bridge ? carried.value : this.shared.get(object);
  }

  join(object: object, value: Value): void {
    if (typeof object === "function" || Link.has(object) || !Object.isExtensible(object))
      this.shared.set(object, value);
    else new Link(object, this.bridge, value);
  }
}
