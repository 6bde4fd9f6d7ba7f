// Argument checks and errors.

import { badArgument } from "../../vm/library/arguments.js";
import { traceback } from "../../vm/library/inspect.js";
import { metamethod } from "../../vm/operations.js";
import { where } from "../../vm/stack.js";
import { fromBytes, toBytes } from "../../vm/text.js";
import { LUA_TLIGHTUSERDATA, LUA_TNONE } from "../constants.js";
import { lua_pushvfstring } from "../core/push.js";
import { lua_isnoneornil, lua_tolstring, lua_tonumberx, lua_type, lua_typename } from "../core/read.js";
import { lua_absindex, lua_checkstack } from "../core/stack.js";
import { use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_State, UserdataBlock } from "../types.js";
import { FullUserdata, TYPE_NAMES } from "../userdata.js";

function refusal(L: lua_State, position: number, problem: string): unknown {
  const { vm, bindings } = use(L);
  return bindings.failure(badArgument(vm, lua_absindex(L, position), problem));
}

function wrongType(L: lua_State, position: number, expected: string | undefined): unknown {
  const state = use(L);
  const type = lua_type(L, position);
  const name = metamethod(state.vm, state.at(position), "__name");
  const plain = type === LUA_TLIGHTUSERDATA ? "light userdata" : TYPE_NAMES[type + 1];
  return refusal(L, position, `${expected} expected, got ${typeof name === "string" ? name : plain}`);
}

export function luaL_argerror(L: lua_State, position: number, problem: StringArgument): never {
  throw refusal(L, position, luaString(problem));
}

export function luaL_argcheck(L: lua_State, holds: unknown, position: number, problem: StringArgument): void {
  if (!holds) luaL_argerror(L, position, problem);
}

/** The format is that of `lua_pushfstring`. */
export function luaL_error(L: lua_State, format: StringArgument, ...values: unknown[]): never {
  lua_pushvfstring(L, format, values);
  const state = use(L);
  throw state.failure(state.pop() as string);
}

export function luaL_where(L: lua_State, level: number): void {
  const state = use(L);
  state.pushString(where(state.vm, level));
}

export function luaL_traceback(
  L: lua_State,
  of: lua_State,
  message: StringArgument | null | undefined,
  level: number,
): void {
  const state = use(L);
  state.pushString((message ? `${luaString(message)}\n` : "") + traceback(state.vm, use(of).thread, level));
}

export function luaL_typename(L: lua_State, index: number): Uint8Array {
  return lua_typename(L, lua_type(L, index));
}

export function luaL_checkstack(L: lua_State, room: number, message?: StringArgument | null): void {
  if (!lua_checkstack(L, room))
    throw use(L).failure(`stack overflow${message ? ` (${luaString(message)})` : ""}`);
}

export function luaL_checkany(L: lua_State, position: number): void {
  if (lua_type(L, position) === LUA_TNONE) throw refusal(L, position, "value expected");
}

export function luaL_checktype(L: lua_State, position: number, type: number): void {
  if (lua_type(L, position) !== type) throw wrongType(L, position, TYPE_NAMES[type + 1]);
}

export function luaL_checknumber(L: lua_State, position: number): number {
  const number = lua_tonumberx(L, position);
  if (number === false) throw wrongType(L, position, "number");
  return number;
}

export function luaL_checkinteger(L: lua_State, position: number): number {
  const number = luaL_checknumber(L, position);
  if (!Number.isSafeInteger(number)) throw refusal(L, position, "number has no integer representation");
  return number;
}

export function luaL_checklstring(L: lua_State, position: number): Uint8Array {
  const bytes = lua_tolstring(L, position);
  if (!bytes) throw wrongType(L, position, "string");
  return bytes;
}

export function luaL_opt<T, Fallback>(
  L: lua_State,
  check: (L: lua_State, position: number) => T,
  position: number,
  fallback: Fallback,
): T | Fallback {
  return lua_isnoneornil(L, position) ? fallback : check(L, position);
}

export function luaL_optnumber<Fallback>(
  L: lua_State,
  position: number,
  fallback: Fallback,
): number | Fallback {
  return luaL_opt(L, luaL_checknumber, position, fallback);
}

export function luaL_optinteger<Fallback>(
  L: lua_State,
  position: number,
  fallback: Fallback,
): number | Fallback {
  return luaL_opt(L, luaL_checkinteger, position, fallback);
}

export function luaL_optlstring(L: lua_State, position: number, fallback: StringArgument): Uint8Array;
export function luaL_optlstring(
  L: lua_State,
  position: number,
  fallback?: StringArgument | null,
): Uint8Array | null;
export function luaL_optlstring(L: lua_State, position: number, fallback?: StringArgument | null) {
  const bytes = typeof fallback === "string" ? toBytes(luaString(fallback)) : (fallback ?? null);
  return luaL_opt(L, luaL_checklstring, position, bytes);
}

/** The option's place in the list, from 0. */
export function luaL_checkoption(
  L: lua_State,
  position: number,
  fallback: StringArgument | null,
  options: readonly (StringArgument | null)[],
): number {
  const name = fromBytes(luaL_optlstring(L, position, fallback) ?? luaL_checklstring(L, position));
  const found = options.findIndex((option) => option !== null && luaString(option) === name);
  if (found < 0) throw refusal(L, position, `invalid option '${name}'`);
  return found;
}

export function luaL_testudata(L: lua_State, position: number, name: StringArgument): UserdataBlock | null {
  const state = use(L);
  const value = state.at(position);
  const isOfThatType =
    value instanceof FullUserdata &&
    value.metatable &&
    value.metatable === state.bindings.registry.peek(luaString(name));
  return isOfThatType ? (value.data as UserdataBlock) : null;
}

export function luaL_checkudata(L: lua_State, position: number, name: StringArgument): UserdataBlock {
  const block = luaL_testudata(L, position, name);
  if (!block) throw wrongType(L, position, luaString(name));
  return block;
}

export { luaL_checklstring as luaL_checkstring, luaL_optlstring as luaL_optstring };
