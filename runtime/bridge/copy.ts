// Plain copies of what Lua holds, which share nothing with it.

import { Table } from "../vm/table.js";
import { toText } from "../vm/text.js";
import { typeName, type Value } from "../vm/values.js";
import { propertyOfKey } from "./backings.js";
import type { Bridge } from "./bridge.js";

/** Whether its keys are just 1 to n, with at least one. */
export function hasListKeys(table: Table): boolean {
  const { array, holes, slots, shape } = table;
  const others = shape.keys.filter((_, slot) => slots[slot] !== undefined);
  const count = array.length - holes + others.length;
  return (
    count > 0 &&
    array.length <= count &&
    others.every((key) => Number.isInteger(key) && (key as number) >= 1 && (key as number) <= count)
  );
}

/**
 * A table becomes an array if its keys are 1 to n, an object if they are strings and whole numbers, and else a Map.
 * A function is refused, unless the copy is `forJson`. That has no Maps, and leaves functions to `JSON.stringify`.
 */
export function plainCopy(bridge: Bridge, root: unknown, forJson = false): unknown {
  const copies = new Map<object, object>();
  const path: string[] = [];
  const at = (key: unknown, value: unknown) => {
    if (path.push(String(key)) > bridge.vm.limits.nesting)
      throw new RangeError("the data is nested too deeply to copy");
    const copied = copy(value);
    path.pop();
    return copied;
  };
  const fill = (source: object, target: object, entries: Iterable<readonly [unknown, unknown]>) => {
    copies.set(source, target);
    for (const [key, value] of entries) {
      const entry = { value: at(key, value), writable: true, enumerable: true, configurable: true };
      if (target instanceof Map) target.set(at(key, key), entry.value);
      else if (target instanceof Set) target.add(entry.value);
      else Object.defineProperty(target, key as string, entry);
    }
    return target;
  };
  const ofTable = (table: Table) => {
    const entries = [...table.entries()];
    bridge.vm.spend(entries.length);
    const keyed = (nameOf: (key: Value) => unknown) =>
      entries.map(([key, value]) => [nameOf(key), bridge.toHost(value)] as const);
    if (entries.length > 0 ? hasListKeys(table) : Array.isArray(table.twin))
      return fill(
        table,
        [],
        keyed((key) => (key as number) - 1),
      );
    const named = keyed((key) => (typeof key === "string" ? toText(key) : propertyOfKey(key)));
    const names = new Set(named.map(([name]) => name));
    if (!names.has(undefined) && names.size === entries.length) return fill(table, {}, named);
    if (forJson) throw new TypeError(`${where()} has a key that JSON cannot hold`);
    return fill(
      table,
      new Map(),
      keyed((key) => bridge.toHost(key)),
    );
  };
  const where = () => (path.length > 0 ? `the value at ${path.join(".")}` : "the value");
  const copy = (value: unknown): unknown => {
    if (typeof value === "function" && !forJson)
      throw new TypeError(`${where()} is a function, which has no plain copy`);
    if (typeof value !== "object" || value === null) return value;
    const linked = bridge.links.find(value);
    if (linked !== undefined && !(linked instanceof Table))
      throw new TypeError(`${where()} is a ${typeName(linked)}, which has no plain copy`);
    if (linked instanceof Table && linked.backing?.target === undefined)
      return copies.get(linked) ?? ofTable(linked);
    const known = copies.get(value);
    if (known) return known;
    if (Array.isArray(value)) return fill(value, [], value.entries());
    if (value instanceof Map) return forJson ? fill(value, {}, value) : fill(value, new Map(), value);
    if (value instanceof Set) return forJson ? copy([...value]) : fill(value, new Set(), value.entries());
    if (forJson && ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
    const prototype = Object.getPrototypeOf(value);
    return prototype === null || prototype === Object.prototype
      ? fill(value, {}, Object.entries(value))
      : value;
  };
  return copy(root);
}
