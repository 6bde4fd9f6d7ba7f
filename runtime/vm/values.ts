import type { LuaFunction } from "./functions.js";
import { Table } from "./table.js";
import type { Thread } from "./thread.js";

/** A Lua value. nil is `undefined`, and a string holds one byte in each character (see text.ts). */
export type Value = undefined | boolean | number | string | Table | LuaFunction | Userdata | Thread;
export type Key = Exclude<Value, undefined>;

/** What a call gives: one value as it is, any other number of them as an array that nobody changes. */
export type Results = Value | readonly Value[];

export const NOTHING: readonly Value[] = [undefined].slice(1);

/** Returned in place of results by a call that yielded. Every frame passes it on, and stays on its thread. */
export const YIELDED: readonly Value[] = [undefined].slice(1);

/** More arguments than this do not go on the JS stack, which recursion would soon fill with them. */
export const MAX_SPREAD = 24;

/** Whoever a chunk, a table or a running call belongs to. The VM only compares owners. */
export interface Owner {
  readonly id: string;
  /** While true, its hooks and what it has handed to the host do not run. */
  readonly isSilenced?: boolean;
}

export class Userdata {
  metatable: Table | undefined = undefined;
  environment: Table | undefined = undefined;
  /** What it keeps alive, for the collector, which does not look into `data`. */
  held: Value = undefined;

  constructor(public data?: unknown) {}

  get type(): "userdata" {
    return "userdata";
  }
}

export type TypeName = "nil" | "boolean" | "number" | "string" | "table" | "function" | "userdata" | "thread";

export function typeName(value: Value): TypeName {
  if (value instanceof Table) return "table";
  if (typeof value === "object") return value.type;
  if (typeof value === "number") return "number";
  if (typeof value === "string") return "string";
  return value === undefined ? "nil" : "boolean";
}

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

export const isList = Array.isArray as (results: Results) => results is readonly Value[];

export function first(results: Results): Value {
  return isList(results) ? (results.length > 0 ? results[0] : undefined) : results;
}

export function all(results: Results): readonly Value[] {
  return isList(results) ? results : [results];
}

export function prepend(value: Value, results: Results): readonly Value[] {
  if (!isList(results)) return [value, results];
  if (results.length === 0) return [value];
  if (results.length === 1) return [value, results[0]];
  return results.length === 2 ? [value, results[0], results[1]] : [value, ...results];
}
