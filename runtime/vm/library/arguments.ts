// Argument checks for native functions, with 5.1's messages. `position` counts from 1.

import type { LuaError } from "../errors.js";
import { type Invoke, LuaFunction, native } from "../functions.js";
import { calleeName } from "../names.js";
import { formatNumber } from "../numbers.js";
import { toNumber } from "../operations.js";
import { Table } from "../table.js";
import { typeName, type Value } from "../values.js";
import type { Vm } from "../vm.js";

/** How many values fit on a native function's stack in 5.1. */
export const MAX_RESULTS = 8000;

export function badArgument(vm: Vm, position: number, problem: string): LuaError {
  const { kind, name = "?" } = calleeName(vm.frame) ?? {};
  if (kind === "method" && position === 1) return vm.error(`calling '${name}' on bad self (${problem})`);
  return vm.error(`bad argument #${kind === "method" ? position - 1 : position} to '${name}' (${problem})`);
}

/** `count` is how many arguments there were, since 5.1 tells nil from no value. */
export function wrongType(vm: Vm, value: Value, position: number, count: number, expected: string): LuaError {
  return badArgument(
    vm,
    position,
    `${expected} expected, got ${position > count ? "no value" : typeName(value)}`,
  );
}

export function checkAny(vm: Vm, args: readonly Value[], position: number): Value {
  if (position > args.length) throw badArgument(vm, position, "value expected");
  return args[position - 1];
}

export function checkTable(vm: Vm, args: readonly Value[], position: number): Table {
  const value = args[position - 1];
  if (value instanceof Table) return value;
  throw wrongType(vm, value, position, args.length, "table");
}

export function checkFunction(vm: Vm, args: readonly Value[], position: number): LuaFunction {
  const value = args[position - 1];
  if (value instanceof LuaFunction) return value;
  throw wrongType(vm, value, position, args.length, "function");
}

export function checkString(vm: Vm, args: readonly Value[], position: number, fallback?: string): string {
  const value = args[position - 1] ?? fallback;
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value);
  throw wrongType(vm, value, position, args.length, "string");
}

export function checkNumber(vm: Vm, args: readonly Value[], position: number, fallback?: number): number {
  const value = args[position - 1] ?? fallback;
  const number = typeof value === "number" ? value : toNumber(vm, value);
  if (number !== undefined) return number;
  throw wrongType(vm, value, position, args.length, "number");
}

/** A C `int`, cut from a 64-bit integer as on x86-64. */
export function checkInteger(vm: Vm, args: readonly Value[], position: number, fallback?: number): number {
  const number = checkNumber(vm, args, position, fallback);
  return Math.abs(number) < 2 ** 63 ? number | 0 : 0;
}

/** A C `long`. As on x86-64, what does not fit becomes the lowest one. */
export function checkLong(vm: Vm, args: readonly Value[], position: number, fallback?: number): number {
  const number = checkNumber(vm, args, position, fallback);
  if ((number | 0) === number) return number | 0;
  return Math.abs(number) < 2 ** 63 ? Math.trunc(number) + 0 : -(2 ** 63);
}

/** A position in a string of this length, where a negative one counts from the end. Never below 0. */
export function checkOffset(
  vm: Vm,
  args: readonly Value[],
  position: number,
  length: number,
  fallback?: number,
): number {
  const offset = checkLong(vm, args, position, fallback);
  return offset < 0 ? Math.max(0, offset + length + 1) : offset;
}

export function checkOption<T extends string>(
  vm: Vm,
  args: readonly Value[],
  position: number,
  options: readonly T[],
  fallback?: T,
): T {
  const option = checkString(vm, args, position, fallback) as T;
  if (options.includes(option)) return option;
  throw badArgument(vm, position, `invalid option '${option}'`);
}

/** Puts the functions in `table`, a new one by default. */
export function defineAll(vm: Vm, functions: Record<string, Invoke>, table = vm.table()): Table {
  for (const [name, invoke] of Object.entries(functions)) table.store(name, native(invoke));
  return table;
}
