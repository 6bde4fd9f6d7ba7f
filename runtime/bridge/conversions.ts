// Conversions that follow a declared type or signature.

import { ANY, type Signature, type Type } from "../declarations/signature.js";
import { LuaFunction } from "../vm/functions.js";
import { formatNumber } from "../vm/numbers.js";
import { toNumber } from "../vm/operations.js";
import { Table } from "../vm/table.js";
import { all, first, isTruthy, NOTHING, type Results, typeName, type Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { InstanceBacking } from "./instance-backing.js";

export const MISMATCH = Symbol("mismatch");

function fits(value: Value, { admits, names }: Type): boolean {
  if (typeof value === "number") return admits.number;
  if (typeof value === "string") return admits.string;
  if (typeof value === "boolean") return admits.boolean;
  if (value instanceof LuaFunction) return admits.function;
  if (!(value instanceof Table)) return admits.any || names.includes(typeName(value));
  if (admits.table) return true;
  const { backing } = value;
  return backing instanceof InstanceBacking && names.some((name) => backing.binding.lineage.has(name));
}

/** The value as that type, by Lua's own coercions, or `MISMATCH`. */
export function coerce(bridge: Bridge, value: Value, type: Type): unknown {
  const { admits } = type;
  if (typeof value === "number" && admits.number) return value;
  if (value === undefined && type.isOptional) return undefined;
  if (fits(value, type)) return bridge.toHost(value, type);
  if (admits.boolean) return isTruthy(value);
  if (value === false && type.isOptional) return undefined;
  if (typeof value === "number" && admits.string) return formatNumber(value);
  return (typeof value === "string" && admits.number ? toNumber(bridge.vm, value) : undefined) ?? MISMATCH;
}

/** Like `coerce`, but what does not fit passes as it is. */
export function coerceLeniently(bridge: Bridge, value: Value, type: Type): unknown {
  const coerced = coerce(bridge, value, type);
  return coerced === MISMATCH ? bridge.toHost(value) : coerced;
}

export function describeMismatch(value: Value, type: Type): string {
  const backing = value instanceof Table ? value.backing : undefined;
  const got = backing instanceof InstanceBacking ? backing.binding.name : typeName(value);
  return `${type.names.join(" or ")} expected, got ${got}`;
}

/** A native function's arguments, from `args[skip]` on. */
export function checkedArguments(
  bridge: Bridge,
  name: string,
  signature: Signature,
  args: Value[],
  skip: number,
): unknown[] {
  const { parameters, rest } = signature;
  const count = rest ? Math.max(parameters.length, args.length - skip) : parameters.length;
  const converted = new Array<unknown>(count);
  for (let i = 0; i < count; i++) {
    const type = (parameters[i] ?? rest)?.type ?? ANY;
    const value = i + skip < args.length ? args[i + skip] : undefined;
    const argument = coerce(bridge, value, type);
    if (argument === MISMATCH) {
      const error = bridge.vm.error(`bad argument #${i + 1} to '${name}' (${describeMismatch(value, type)})`);
      error.refusedBy = name;
      throw error;
    }
    converted[i] = argument;
  }
  return converted;
}

export function resultsToLua(
  bridge: Bridge,
  { results, hasOpenResults }: Signature,
  result: unknown,
): Results {
  if (results.length === 0) return NOTHING;
  const isTuple = (results.length > 1 || hasOpenResults) && Array.isArray(result);
  if (isTuple) return result.map((value) => bridge.toLua(value));
  return hasOpenResults && result === undefined ? NOTHING : bridge.toLua(result);
}

export function resultsToHost(
  bridge: Bridge,
  { results, hasOpenResults }: Signature,
  values: Results,
): unknown {
  if (hasOpenResults) return all(values).map((value) => bridge.toHost(value));
  if (results.length <= 1)
    return coerceLeniently(bridge, first(values), results.length === 0 ? ANY : (results[0] as Type));
  return results.map((each, at) => coerceLeniently(bridge, all(values)[at], each));
}
