// Let a Lua table keep its entries in a plain object, array, Map or Set of the host.

import { SIZES } from "../vm/heap.js";
import type { Backing, Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";
import { isTruthy, type Key, type Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";

const WHOLE_NUMBER = /^(?:0|-?[1-9]\d{0,14})$/;

/** A property name as a Lua key: "1" is the number. */
export function keyOfProperty(name: string): string | number {
  const first = name.charCodeAt(0);
  return first <= 57 && WHOLE_NUMBER.test(name) ? Number(name) : fromText(name);
}

/** The reverse. Other keys have no property. */
export function propertyOfKey(key: Value): string | undefined {
  if (typeof key === "number") return WHOLE_NUMBER.test(String(key)) ? String(key) : undefined;
  if (typeof key !== "string" || (key.charCodeAt(0) <= 57 && WHOLE_NUMBER.test(key))) return undefined;
  return toText(key);
}

/** Traverses a list of the keys, made when the traversal starts, so that entries may go meanwhile. */
export abstract class HostBacking<Target extends object> implements Backing {
  private traversal: { keys: Key[]; at: number; earlier: Key[] } | undefined = undefined;

  constructor(
    protected readonly bridge: Bridge,
    protected readonly table: Table,
    readonly target: Target,
  ) {}

  abstract get(key: Key): Value;
  abstract set(key: Key, value: Value): boolean;
  protected abstract keys(): Key[];

  keyAfter(key: Key | undefined): Key | undefined | null {
    if (key === undefined || !this.traversal) {
      const keys = this.keys();
      this.bridge.vm.spend(keys.length >> 2);
      this.traversal = { keys, at: 0, earlier: this.traversal?.keys ?? [] };
    }
    const { traversal } = this;
    let { keys } = traversal;
    let at =
      key === undefined ? -1 : keys[traversal.at] === key ? traversal.at : keys.indexOf(key, traversal.at);
    if (at < 0 && key !== undefined) {
      at = keys.indexOf(key);
      // An inner traversal has started since this key was removed.
      if (at < 0) [keys, at] = [traversal.earlier, traversal.earlier.indexOf(key)];
      if (at < 0) return null;
    }
    traversal.at = Math.max(at, 0);
    for (at++; at < keys.length; at++) if (this.get(keys[at] as Key) !== undefined) return keys[at];
    return undefined;
  }

  length(): number | undefined {
    let count = 0;
    while (this.get(count + 1) !== undefined) count++;
    return count > 0 ? count : undefined;
  }

  protected toLua(value: unknown): Value {
    return this.bridge.toLua(value, this.table.stamp);
  }

  protected toHost(value: Value): unknown {
    this.bridge.vm.heap.allowance -= SIZES.ownKey;
    return this.bridge.toHost(value);
  }
}

class ObjectBacking extends HostBacking<Record<string, unknown>> {
  get(key: Key): Value {
    const name = propertyOfKey(key);
    return name !== undefined && Object.hasOwn(this.target, name) ? this.toLua(this.target[name]) : undefined;
  }

  set(key: Key, value: Value): boolean {
    const name = propertyOfKey(key);
    if (name === undefined) return false;
    const { target } = this;
    if (value === undefined) return Reflect.deleteProperty(target, name);
    if (Object.hasOwn(target, name)) return Reflect.set(target, name, this.toHost(value));
    // Assigning would reach the prototype's setters, `__proto__` among them.
    const property = { value: this.toHost(value), writable: true, enumerable: true, configurable: true };
    return Reflect.defineProperty(target, name, property);
  }

  protected keys(): Key[] {
    return Object.keys(this.target).map(keyOfProperty);
  }
}

class ArrayBacking extends HostBacking<unknown[]> {
  get(key: Key): Value {
    return typeof key === "number" && key >= 1 ? this.toLua(this.target[key - 1]) : undefined;
  }

  set(key: Key, value: Value): boolean {
    const { target } = this;
    // A far index would make the array endless for native loops.
    const isNear = typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= target.length + 64;
    if (!isNear || Object.isFrozen(target)) return false;
    if (value !== undefined || key <= target.length) target[key - 1] = this.toHost(value);
    while (target.length > 0 && target[target.length - 1] === undefined) target.pop();
    return true;
  }

  override keyAfter(key: Key | undefined): Key | undefined | null {
    if (key !== undefined && (typeof key !== "number" || this.table.shape.find(key) >= 0)) return null;
    for (let at = key ?? 0; at < this.target.length; at++) if (this.target[at] != null) return at + 1;
    return undefined;
  }

  override length(): number {
    return this.target.length;
  }

  protected keys(): Key[] {
    return this.target.map((_, at) => at + 1);
  }
}

class MapBacking extends HostBacking<Map<unknown, unknown>> {
  get(key: Key): Value {
    return this.toLua(this.target.get(this.bridge.toHost(key)));
  }

  set(key: Key, value: Value): boolean {
    if (value === undefined) this.target.delete(this.bridge.toHost(key));
    else this.target.set(this.bridge.toHost(key), this.toHost(value));
    return true;
  }

  protected keys(): Key[] {
    return Array.from(this.target.keys(), (key) => this.toLua(key)).filter((key) => key !== undefined);
  }
}

class SetBacking extends HostBacking<Set<unknown>> {
  get(key: Key): Value {
    return this.target.has(this.bridge.toHost(key)) || undefined;
  }

  set(key: Key, value: Value): boolean {
    if (isTruthy(value)) this.target.add(this.toHost(key));
    else this.target.delete(this.bridge.toHost(key));
    return true;
  }

  protected keys(): Key[] {
    return Array.from(this.target, (key) => this.toLua(key)).filter((key) => key !== undefined);
  }
}

export function backingFor(bridge: Bridge, table: Table, object: object): HostBacking<object> | undefined {
  if (Array.isArray(object)) return new ArrayBacking(bridge, table, object);
  if (object instanceof Map) return new MapBacking(bridge, table, object);
  if (object instanceof Set) return new SetBacking(bridge, table, object);
  const prototype = Object.getPrototypeOf(object);
  const isPlain = prototype === null || prototype === Object.prototype;
  return isPlain ? new ObjectBacking(bridge, table, object as Record<string, unknown>) : undefined;
}

/** Makes entries when they are first asked for, or is only told of writes. It stands for no host object. */
export function onDemand(
  handlers: Partial<Pick<Backing, "get" | "set" | "ignores">> & { fill?(): void },
): Backing {
  return {
    target: undefined,
    get: handlers.get ?? (() => undefined),
    set: handlers.set ?? (() => false),
    ignores: handlers.ignores,
    length: () => undefined,
    keyAfter(key) {
      if (key !== undefined) return null;
      handlers.fill?.();
      return undefined;
    },
  };
}
