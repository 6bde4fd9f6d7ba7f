// Conversions that follow a declared type or signature.

import { ANY, type Signature, type Type } from "../declarations/signature.js";
import { LuaFunction } from "../vm/functions.js";
import { formatNumber } from "../vm/numbers.js";
import { toNumber } from "../vm/operations.js";
import { Table } from "../vm/table.js";
import { all, first, isList, isTruthy, NOTHING, type Results, typeName, type Value } from "../vm/values.js";
import type { Bridge } from "./bridge.js";
import { Handle, toBigInt } from "./handles.js";
import { InstanceBacking } from "./instance-backing.js";

export const MISMATCH = Symbol("mismatch");

/**
 * How strictly what Lua gives the host is held to a declared type. Our own classes are "lenient", since a game's
 * mods rely on that. With "types", a value of another type is refused. With "exact", so is a nil.
 */
export type Checking = "lenient" | "types" | "exact";

/** Whether it is of the class with that name, declared or not. */
function isNamed(object: unknown, names: readonly string[]): boolean {
  if (typeof object !== "object" || object === null) return names.includes(typeof object);
  const prototype = Object.getPrototypeOf(object);
  return prototype !== null && (names.includes(prototype.constructor?.name) || isNamed(prototype, names));
}

function fits(value: Value, { admits, names }: Type): boolean {
  if (typeof value === "number") return admits.number;
  if (typeof value === "string") return admits.string;
  if (typeof value === "boolean") return admits.boolean;
  if (value instanceof LuaFunction) return admits.function;
  if (!(value instanceof Table))
    return (
      admits.any || names.includes(typeName(value)) || (value instanceof Handle && isNamed(value.data, names))
    );
  if (admits.table) return true;
  const { backing } = value;
  if (!(backing instanceof InstanceBacking))
    return backing?.target !== undefined && isNamed(backing.target, names);
  return (
    names.some((name) => backing.binding.lineage.has(name)) ||
    (!backing.binding.isBuiltIn && isNamed(backing.target, names))
  );
}

/** The value as that type, by Lua's own coercions, or `MISMATCH`. */
export function coerce(bridge: Bridge, value: Value, type: Type, checking: Checking = "lenient"): unknown {
  const { admits } = type;
  if (typeof value === "number" && admits.number) return value;
  if (value === undefined && type.isOptional) return undefined;
  if (fits(value, type))
    return checking === "exact" ? bridge.handOver(value, type) : bridge.toHost(value, type);
  if (admits.boolean) return isTruthy(value);
  if (value === false && type.isOptional) return undefined;
  if (typeof value !== "number")
    return (typeof value === "string" && admits.number ? toNumber(bridge.vm, value) : undefined) ?? MISMATCH;
  if (admits.string) return formatNumber(value);
  if (type.names.includes("Date")) return new Date(value);
  return (type.names.includes("bigint") ? toBigInt(value) : undefined) ?? MISMATCH;
}

/** Why the host must not get the value as that type. */
export function problemWith(
  bridge: Bridge,
  value: Value,
  type: Type,
  checking: Checking,
): string | undefined {
  if (checking === "lenient" || (checking === "types" && !isTruthy(value))) return undefined;
  if (!fits(value, type))
    return coerce(bridge, value, type) === MISMATCH ? describeMismatch(value, type) : undefined;
  return checking === "exact" ? elementProblem(bridge, value, type) : undefined;
}

/** The host reads a collection's elements as they are, so none of them is coerced. */
function elementProblem(bridge: Bridge, value: Value, { collection }: Type): string | undefined {
  if (!collection || !(value instanceof Table) || collection.element.admits.any) return undefined;
  const { element } = collection;
  for (const [key, entry] of value.entries()) {
    bridge.vm.spend(1);
    const problem = fits(entry, element)
      ? elementProblem(bridge, entry, element)
      : describeMismatch(entry, element);
    if (problem !== undefined) return `${problem} at key ${typeof key === "object" ? typeName(key) : key}`;
  }
  return undefined;
}

export function resultProblem(
  bridge: Bridge,
  { results, hasOpenResults }: Signature,
  checking: Checking,
  values: Results,
): string | undefined {
  if (checking === "lenient") return undefined;
  if (results.length === 1 && !hasOpenResults) {
    const type = results[0] as Type;
    // Nil passes for false, but a forgotten `return` must not.
    const isForgotten = checking === "exact" && !type.isOptional && isList(values) && values.length === 0;
    return isForgotten && type.admits.boolean
      ? "boolean expected, got no value"
      : problemWith(bridge, first(values), type, checking);
  }
  const given = all(values);
  const count = hasOpenResults ? Math.max(results.length - 1, given.length) : results.length;
  for (let at = 0; at < count; at++) {
    const problem = problemWith(bridge, given[at], (results[at] ?? results.at(-1)) as Type, checking);
    if (problem !== undefined) return problem;
  }
  return undefined;
}

/** Like `coerce`, but what does not fit passes as it is. */
export function coerceLeniently(bridge: Bridge, value: Value, type: Type): unknown {
  const coerced = coerce(bridge, value, type);
  return coerced === MISMATCH ? bridge.toHost(value) : coerced;
}

export const UNBUILT = "a subclass's constructor must call its base's _ctor";

/** Whether it is of a subclass of a host's class, but has no object of the host's behind it. */
export function isUnbuilt(value: Value): boolean {
  return value instanceof Table && !value.backing && value.metatable?.metatable?.peek("__inherits") === true;
}

export function describeMismatch(value: Value, type: Type): string {
  const backing = value instanceof Table ? value.backing : undefined;
  const got = backing instanceof InstanceBacking ? backing.binding.name : typeName(value);
  return `${type.names.join(" or ")} expected, got ${got}${isUnbuilt(value) ? `; ${UNBUILT}` : ""}`;
}

export function checkedArgument(
  bridge: Bridge,
  name: string,
  at: number,
  value: Value,
  type: Type | undefined,
  checking: Checking,
): unknown {
  const argument = coerce(bridge, value, type ?? ANY, checking);
  if (argument !== MISMATCH && (checking !== "exact" || !type?.collection)) return argument;
  const problem =
    argument === MISMATCH ? describeMismatch(value, type ?? ANY) : elementProblem(bridge, value, type ?? ANY);
  if (problem === undefined) return argument;
  const error = bridge.vm.error(`bad argument #${at + 1} to '${name}' (${problem})`);
  error.refusedBy = name;
  throw error;
}

/** A native function's arguments, from `args[skip]` on. */
export function checkedArguments(
  bridge: Bridge,
  name: string,
  { parameters, rest }: Signature,
  args: Value[],
  skip: number,
  checking: Checking,
): unknown[] {
  const count = rest ? Math.max(parameters.length, args.length - skip) : parameters.length;
  const converted = new Array<unknown>(count);
  for (let at = 0; at < count; at++) {
    const value = at + skip < args.length ? args[at + skip] : undefined;
    const type = (parameters[at] ?? rest)?.type;
    converted[at] =
      typeof value === "number" && type?.admits.number
        ? value
        : checkedArgument(bridge, name, at, value, type, checking);
  }
  return converted;
}

export function resultsToLua(
  bridge: Bridge,
  { results, hasOpenResults }: Signature,
  result: unknown,
): Results {
  // A promise is given even where no result is declared, so that Lua can wait for the call.
  if (results.length === 0) return result instanceof Promise ? bridge.toLua(result) : NOTHING;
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

export function isSameResults(a: Results, b: Results): boolean {
  if (!isList(a) && !isList(b)) return Object.is(a, b);
  const [longer, shorter] = all(a).length < all(b).length ? [all(b), all(a)] : [all(a), all(b)];
  return longer.every((value, at) => Object.is(value, shorter[at]));
}
