// Plain data between Lua tables, Lua source and the host's values.

import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { first, type Owner, typeName, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { decodeSource } from "../files/decoding.js";

export type Data = string | number | boolean | readonly Data[] | { readonly [key: string]: Data };

export type OptionValues = Readonly<Record<string, Data | undefined>>;

/** Runs a chunk that only returns data, with no globals. */
export function evaluateData(vm: Vm, bytes: string, file: string, owner: Owner | undefined): Value {
  const chunk = { source: `@${fromText(file)}`, text: decodeSource(bytes), owner, file };
  return vm.enter(owner, "loadMs", () => first(vm.call(vm.load(chunk, vm.table()))));
}

function checkDepth(vm: Vm, depth: number): void {
  vm.spend(1);
  if (depth <= vm.limits.nesting) return;
  throw Object.assign(vm.error("data is nested too deeply, or holds itself"), { limit: "nesting" });
}

export function dataToLua(vm: Vm, data: Data | null | undefined, emptyList?: () => Table, depth = 0): Value {
  checkDepth(vm, depth);
  if (typeof data !== "object") return typeof data === "string" ? fromText(data) : data;
  if (data === null) return undefined;
  if (Array.isArray(data) && data.length === 0 && emptyList) return emptyList();
  if (Array.isArray(data)) return vm.list(data.map((item) => dataToLua(vm, item, emptyList, depth + 1)));
  const table = vm.table();
  for (const [key, item] of Object.entries(data))
    table.store(
      /^[1-9]\d*$/.test(key) ? Number(key) : fromText(key),
      dataToLua(vm, item, emptyList, depth + 1),
    );
  return table;
}

/** What is no data, such as a function, is left out. */
export function dataToHost(vm: Vm, value: Value, depth = 0): Data | undefined {
  checkDepth(vm, depth);
  if (typeof value !== "object") return typeof value === "string" ? toText(value) : value;
  if (!(value instanceof Table)) return undefined;
  const entries = Array.from(
    value.entries(),
    ([key, item]) => [key, dataToHost(vm, item, depth + 1)] as const,
  );
  const kept = entries.filter(([key, item]) => typeof key !== "object" && item !== undefined);
  if (kept.length > 0 && kept.every(([key], at) => key === at + 1))
    return kept.map(([, item]) => item as Data);
  return Object.fromEntries(kept.map(([key, item]) => [toText(String(key)), item as Data]));
}

/** A Lua expression that gives the value back. */
export function dataToSource(vm: Vm, value: Value, depth = 0): string {
  checkDepth(vm, depth);
  if (typeof value === "string") {
    vm.allocateString(value.length * 4);
    return `"${value.replace(/[^ !#-[\]-~\x80-\xff]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`)}"`;
  }
  if (typeof value === "number" && !Number.isFinite(value)) return `${Math.sign(value) || 0}/0`;
  if (typeof value !== "object") return String(value ?? "nil");
  if (!(value instanceof Table)) throw vm.error(`a ${typeName(value)} cannot be saved`);
  const entries = Array.from(value.entries(), (entry) =>
    entry.map((part) => dataToSource(vm, part, depth + 1)),
  );
  return `{${entries.map(([key, item]) => `[${key}]=${item}`).join(",")}}`;
}
