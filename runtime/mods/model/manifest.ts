import { parseNumber } from "../../vm/numbers.js";
import { Table } from "../../vm/table.js";
import type { Value } from "../../vm/values.js";

export const MANIFEST = "modinfo.lua";
export const MAIN_FILE = "modmain.lua";

/** The ways to meet one dependency. Names are Lua strings. */
export interface Dependency {
  readonly ids: readonly string[];
  readonly names: readonly string[];
  /** The manifest's field that asks for it. */
  readonly field: string;
  /** Whether it loads first even if its priority is lower. */
  readonly outranksPriority?: boolean;
}

export interface Manifest {
  /** `modinfo`. */
  readonly info: Table;
  /** The name that it shows, as a Lua string. */
  readonly name: string;
  readonly priority: number;
  readonly dependencies: readonly Dependency[];
  /** Those of these that it has run in its environment, in this order. */
  readonly mainFiles: readonly string[];
  /** No other mod loads beside it. */
  readonly isStandalone?: boolean;
}

/** The entries from 1 up that are tables. */
export function tablesIn(list: Value): Table[] {
  if (!(list instanceof Table)) return [];
  return Array.from(list.entries(), ([, value]) => value).filter((value) => value instanceof Table);
}

export function optionsOf(info: Table): Table[] {
  return tablesIn(info.get("configuration_options"));
}

/** A manifest may write a number as a string. */
export function numberIn(info: Table, field: string): number | undefined {
  const value = info.peek(field);
  const number = typeof value === "string" ? parseNumber(value) : value;
  return typeof number === "number" && !Number.isNaN(number) ? number : undefined;
}

export function readPriority(info: Table, warn: (about: string, message: string) => void): number {
  const priority = numberIn(info, "priority");
  if (priority === undefined && info.peek("priority") !== undefined)
    warn("priority", "priority is no number, and counts as 0");
  return priority ?? 0;
}
