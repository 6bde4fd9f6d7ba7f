// Lua data as JSON. What JSON has no form for is an object with the key "$".

import type { Bridge } from "../../bridge/bridge.js";
import { InstanceBacking } from "../../bridge/instance-backing.js";
import { parseType } from "../../declarations/signature.js";
import { plainString } from "../../vm/library/base.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { type Key, typeName, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";

export type Json = boolean | number | string | Json[] | { [key: string]: Json };

const LIST = parseType("any[]");
/** JSON objects do not keep such keys in order, or treat them specially. */
const AWKWARD_KEY = /^(?:\d+|\$|__proto__)$/;

function pathTo(vm: Vm, path: string, key: Key): string {
  if (typeof key !== "string") return `${path}[${plainString(vm, key)}]`;
  return /^[a-z_]\w*$/i.test(key) ? `${path}.${key}` : `${path}[${JSON.stringify(key.slice(0, 80))}]`;
}

/** Call it within an entry into Lua. What cannot be saved raises an error that names its path. */
export function encode(vm: Vm, root: Value, name: string): Json {
  const open: Table[] = [];
  const keys: Key[] = [];
  const refuse = (problem: string, depth = keys.length) => {
    const pathAt = (end: number) =>
      keys.slice(0, end).reduce<string>((path, key) => pathTo(vm, path, key), name);
    const error = vm.error(
      `cannot save ${pathAt(keys.length)}: ${problem}${depth < keys.length ? pathAt(depth) : ""}`,
    );
    error.owner = open.findLast((table) => table.owner)?.owner;
    return error;
  };
  const at = (key: Key, value: Value) => {
    keys.push(key);
    const encoded = visit(value);
    keys.pop();
    return encoded;
  };
  const visit = (value: Value): Json => {
    vm.spend(1);
    if (typeof value === "boolean") return value;
    if (typeof value === "string") return toText(value);
    if (typeof value === "number") {
      return Number.isFinite(value) && !Object.is(value, -0)
        ? value
        : { $: value === 0 ? "-0" : String(value) };
    }
    if (!(value instanceof Table)) throw refuse(`it is a ${typeName(value)}`);
    const binding = value.backing instanceof InstanceBacking ? value.backing.binding : undefined;
    if (binding && !binding.isLightweight)
      throw refuse(`it is a live ${binding.name}; save a GUID or a record`);
    if (open.includes(value)) throw refuse("it is a cycle, back to ", open.indexOf(value));
    if (open.length >= vm.limits.nesting)
      throw Object.assign(refuse("it is nested too deeply"), { limit: "nesting" });
    open.push(value);
    const encoded = visitTable(value);
    open.pop();
    return encoded;
  };
  const visitTable = (table: Table): Json => {
    const entries = [...table.entries()];
    const isList =
      entries.length > 0
        ? entries.every(([key], i) => key === i + 1)
        : Array.isArray(table.backing?.target ?? table.twin);
    if (isList) return entries.map(([key, value]) => at(key, value));
    if (entries.every(([key]) => typeof key === "string" && !AWKWARD_KEY.test(key))) {
      return Object.fromEntries(entries.map(([key, value]) => [toText(key as string), at(key, value)]));
    }
    // Where a table keeps its whole-number keys depends on its history, so they are put first and in order.
    const rank = ([key]: [Key, Value]) => (typeof key === "number" ? key : Number.POSITIVE_INFINITY);
    return {
      $: entries
        .sort((a, b) => Math.sign(rank(a) - rank(b)) || 0)
        .map(([key, value]) => [at(key, key), at(key, value)]),
    };
  };
  return visit(root);
}

export function decode(bridge: Bridge, json: Json): Value {
  const { vm } = bridge;
  if (typeof json !== "object") return typeof json === "string" ? fromText(json) : json;
  if (Array.isArray(json)) {
    const list = vm.list(json.map((item) => decode(bridge, item)));
    // Native code that saved an empty array must get one back.
    if (json.length === 0) list.twin = bridge.views.of(list, LIST);
    return list;
  }
  if (typeof json.$ === "string") return Number(json.$);
  const table = vm.table();
  const entries = Array.isArray(json.$) ? (json.$ as [Json, Json][]) : Object.entries(json);
  for (const [key, value] of entries) table.store(decode(bridge, key) as Key, decode(bridge, value));
  return table;
}

/** A copy that shares no Lua table with `value`. It is like a save's, but what cannot be saved passes as it is. */
export function copyData(vm: Vm, value: Value): Value {
  const copies = new Map<Table, Table>();
  const copyOf = (part: Value) => {
    if (!(part instanceof Table) || part.backing) return part;
    if (!copies.has(part)) copies.set(part, vm.table());
    return copies.get(part);
  };
  const root = copyOf(value);
  for (const [table, copy] of copies)
    for (const [key, part] of table.entries()) copy.store(key, copyOf(part));
  return root;
}
