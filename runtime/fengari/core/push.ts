// From JavaScript to the stack.

import { SIZES } from "../../vm/heap.js";
import { plainString } from "../../vm/library/base.js";
import { formatNumber } from "../../vm/numbers.js";
import { fromText, toBytes } from "../../vm/text.js";
import { stackFunction } from "../functions.js";
import { use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_CFunction, lua_State, UserdataBlock } from "../types.js";
import { FullUserdata } from "../userdata.js";

export function lua_pushnil(L: lua_State): void {
  use(L).push(undefined);
}

export function lua_pushboolean(L: lua_State, value: unknown): void {
  use(L).push(Boolean(value));
}

export function lua_pushnumber(L: lua_State, value: number): void {
  const state = use(L);
  if (typeof value !== "number") throw new TypeError(`expected a number to push, got ${typeof value}`);
  state.push(value);
}

/** Without a string, it pushes nil. */
export function lua_pushliteral(L: lua_State, text: StringArgument | null | undefined): void {
  const state = use(L);
  if (text === null || text === undefined) state.push(undefined);
  else state.pushString(luaString(text));
}

/** Without a string, it pushes nil. */
export function lua_pushstring(L: lua_State, text: StringArgument | null | undefined): Uint8Array | null {
  lua_pushliteral(L, text);
  return typeof text === "string" ? toBytes(fromText(text)) : (text ?? null);
}

export function lua_pushlstring(L: lua_State, text: StringArgument, length: number): Uint8Array {
  const state = use(L);
  const part = length === 0 ? "" : luaString(text).slice(0, length);
  state.pushString(part);
  return toBytes(part);
}

/** The format has `%s`, `%d`, `%I`, `%f`, `%c`, `%U`, `%p` and `%%`. */
export function lua_pushvfstring(
  L: lua_State,
  format: StringArgument,
  values: readonly unknown[],
): Uint8Array {
  const state = use(L);
  let used = 0;
  const text = luaString(format).replace(/%(.?)/gs, (_, kind: string) => {
    if (kind === "%") return kind;
    const value = values[used++];
    if (kind === "s") return value === null ? "(null)" : luaString(value as StringArgument);
    if (kind === "c") return String.fromCharCode((value as number) & 255);
    if (kind === "U") return fromText(String.fromCodePoint(value as number));
    if (kind === "p") return plainString(state.vm, state.bindings.pointerTo(value)).replace(/.* /, "");
    if (/[dIf]/.test(kind)) return formatNumber(Number(value));
    throw state.failure(`invalid option '%${kind}' to 'lua_pushfstring'`);
  });
  state.pushString(text);
  return toBytes(text);
}

export function lua_pushfstring(L: lua_State, format: StringArgument, ...values: unknown[]): Uint8Array {
  return lua_pushvfstring(L, format, values);
}

export function lua_pushcclosure(L: lua_State, body: lua_CFunction, upvalues: number): void {
  const state = use(L);
  state.vm.heap.allowance -= SIZES.closure + SIZES.upvalue * upvalues;
  state.push(stackFunction(state.bindings, body, state.take(upvalues)));
}

export function lua_pushcfunction(L: lua_State, body: lua_CFunction): void {
  lua_pushcclosure(L, body, 0);
}

export function lua_pushlightuserdata(L: lua_State, target: unknown): void {
  const state = use(L);
  state.push(state.bindings.pointerTo(target));
}

export function lua_newuserdata(L: lua_State, _size?: number): UserdataBlock {
  const state = use(L);
  const block: UserdataBlock = Object.create(null);
  state.vm.heap.allowance -= SIZES.table;
  state.push(new FullUserdata(block));
  return block;
}

export {
  lua_pushcclosure as lua_pushjsclosure,
  lua_pushcfunction as lua_pushjsfunction,
  lua_pushnumber as lua_pushinteger,
};
