// Let a Lua table keep its entries in a plain object, array, Map or Set of the host.

import { parseType, type Type } from "../declarations/signature.js";
import { SIZES } from "../vm/heap.js";
import { type Backing, Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";
import type { Key, Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { toBigInt } from "./handles.js";
import type { MethodBinding } from "./method-binding.js";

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

/** What the slots ask of a backing, to hook and to undo what is the host's. */
export interface HostAware extends Backing {
  /** Whether the host changes that entry too, so that undoing a write must not overrule it. */
  isHostData?(key: Key): boolean;
  /** Gives a function that puts the entry back exactly as it is now. */
  snapshot?(key: Key): (() => void) | undefined;
  /** Likewise for the entry's place in the order, which it loses if it is removed. */
  orderKeeper?(key: Key): (() => void) | undefined;
  /** Why the host's calls cannot reach a function that Lua puts there. */
  whyUnreachable?(key: Key): string | undefined;
  methodAt?(key: Key): MethodBinding | undefined;
}

export const hostSideOf = (table: Table): HostAware | undefined => table.backing;

/** Putting one entry back in its place moves all that follow it. */
const MAX_ORDERED = 1000;
const LIST = parseType("any[]");

const isEmpty = (table: Table) => table.metatable === undefined && table.entries().next().done === true;

/** Traverses a list of the keys, made when the traversal starts, so that entries may go meanwhile. */
export abstract class HostBacking<Target extends object> implements HostAware {
  /** It is a part of this runtime's world, not something of the host's own. */
  readonly isOurs: boolean;
  // Most objects never need the next two, so they take no room until they are set.
  /** The declared type of its elements, once it has been read from a field that has one. */
  declare element?: Type;
  /** Of the keys, as they were when a mod first wrote to one. */
  declare private ranks?: Map<Key, number>;
  private traversal: { keys: Key[]; at: number; earlier: Key[] } | undefined = undefined;

  constructor(
    protected readonly bridge: Bridge,
    protected readonly table: Table,
    readonly target: Target,
    isOurs: boolean,
  ) {
    this.isOurs = isOurs;
  }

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

  isHostData(_key: Key): boolean {
    return !this.isOurs;
  }

  orderKeeper(key: Key): (() => void) | undefined {
    if (!this.moveToEnd || this.get(key) === undefined) return undefined;
    this.ranks ??= new Map();
    const { ranks } = this;
    for (const other of ranks.has(key) ? [] : this.keys())
      if (!ranks.has(other)) ranks.set(other, ranks.size);
    const isLater = (other: Key) => (ranks.get(other) ?? ranks.size) > (ranks.get(key) as number);
    if (ranks.size > MAX_ORDERED) return undefined;
    return () => {
      for (const other of this.keys().filter(isLater)) this.moveToEnd?.(other);
    };
  }

  protected moveToEnd?(key: Key): void;

  protected toLua(value: unknown): Value {
    return this.bridge.toLua(value, this.table.stamp, this.isOurs);
  }

  /** `old` is the value that it replaces. */
  protected toHost(value: Value, old?: unknown): unknown {
    const { bridge, element } = this;
    bridge.vm.heap.allowance -= SIZES.ownKey;
    if (this.isOurs && !element) return bridge.toHost(value);
    if (element && value !== undefined && !bridge.slots.isRestoring) return bridge.toElement(value, element);
    // Only what it replaces tells whether an empty table is a list.
    if (bridge.guardsHost && Array.isArray(old) && value instanceof Table && isEmpty(value))
      return bridge.toHost(value, LIST);
    if (typeof old !== "bigint" || typeof value !== "number") return bridge.handOver(value);
    const whole = toBigInt(value);
    if (whole === undefined)
      throw bridge.vm.error(`the host keeps a bigint here, and ${value} is no exact whole number`);
    return whole;
  }

  /** A write that the host's object cannot take. False leaves it to the table, where only Lua sees it. */
  protected refuse(reason: string, isFrozen = false): false {
    if (this.isOurs || !(isFrozen || this.bridge.guardsHost)) return false;
    throw this.bridge.vm.error(reason);
  }
}

/** If it is a collection of the host's, Lua's writes to it are checked against that type from now on. */
export function holdToType(value: unknown, { collection }: Type): void {
  if (collection && value instanceof Table && value.backing instanceof HostBacking)
    value.backing.element ??= collection.element;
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
