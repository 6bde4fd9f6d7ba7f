// From the stack to JavaScript.

import { LuaFunction } from "../../vm/functions.js";
import { formatNumber } from "../../vm/numbers.js";
import { toNumber } from "../../vm/operations.js";
import { toBytes, toText } from "../../vm/text.js";
import { Thread } from "../../vm/thread.js";
import { isTruthy, Userdata } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import {
  LUA_TBOOLEAN,
  LUA_TFUNCTION,
  LUA_TLIGHTUSERDATA,
  LUA_TNIL,
  LUA_TNONE,
  LUA_TNUMBER,
  LUA_TSTRING,
  LUA_TTABLE,
  LUA_TTHREAD,
} from "../constants.js";
import { bodyOf } from "../functions.js";
import { use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_CFunction, lua_State } from "../types.js";
import { LightUserdata, TYPE_NAMES, typeOf } from "../userdata.js";

export function lua_type(L: lua_State, index: number): number {
  const state = use(L);
  return state.has(index) ? typeOf(state.at(index)) : LUA_TNONE;
}

export function lua_typename(_L: lua_State, type: number): Uint8Array {
  return toBytes(TYPE_NAMES[type + 1] ?? "?");
}

export const lua_isnone = (L: lua_State, index: number): boolean => lua_type(L, index) === LUA_TNONE;
export const lua_isnil = (L: lua_State, index: number): boolean => lua_type(L, index) === LUA_TNIL;
export const lua_isnoneornil = (L: lua_State, index: number): boolean => lua_type(L, index) <= LUA_TNIL;
export const lua_isboolean = (L: lua_State, index: number): boolean => lua_type(L, index) === LUA_TBOOLEAN;
export const lua_istable = (L: lua_State, index: number): boolean => lua_type(L, index) === LUA_TTABLE;
export const lua_isfunction = (L: lua_State, index: number): boolean => lua_type(L, index) === LUA_TFUNCTION;
export const lua_isthread = (L: lua_State, index: number): boolean => lua_type(L, index) === LUA_TTHREAD;
export const lua_isnumber = (L: lua_State, index: number): boolean => lua_tonumberx(L, index) !== false;
export const lua_isuserdata = (L: lua_State, index: number): boolean => use(L).at(index) instanceof Userdata;

export function lua_islightuserdata(L: lua_State, index: number): boolean {
  return lua_type(L, index) === LUA_TLIGHTUSERDATA;
}

/** Whether it is a number with a whole value. */
export function lua_isinteger(L: lua_State, index: number): boolean {
  return Number.isSafeInteger(use(L).at(index));
}

export function lua_isstring(L: lua_State, index: number): boolean {
  const type = lua_type(L, index);
  return type === LUA_TSTRING || type === LUA_TNUMBER;
}

export function lua_iscfunction(L: lua_State, index: number): boolean {
  const value = use(L).at(index);
  return value instanceof LuaFunction && value.prototype === undefined;
}

export function lua_toboolean(L: lua_State, index: number): boolean {
  return isTruthy(use(L).at(index));
}

export function lua_tonumberx(L: lua_State, index: number): number | false {
  const state = use(L);
  return toNumber(state.vm, state.at(index)) ?? false;
}

export function lua_tonumber(L: lua_State, index: number): number {
  const number = lua_tonumberx(L, index);
  return number === false ? 0 : number;
}

export function lua_tointegerx(L: lua_State, index: number): number | false {
  const number = lua_tonumberx(L, index);
  return Number.isSafeInteger(number) && number;
}

export function lua_tointeger(L: lua_State, index: number): number {
  return lua_tointegerx(L, index) || 0;
}

/** A number becomes a string on the stack too. */
function stringAt(L: lua_State, index: number): string | undefined {
  const state = use(L);
  const value = state.at(index);
  if (typeof value !== "number") return typeof value === "string" ? value : undefined;
  const text = formatNumber(value);
  state.put(index, text);
  return text;
}

export function lua_tolstring(L: lua_State, index: number): Uint8Array | null {
  const text = stringAt(L, index);
  if (text === undefined) return null;
  use(L).vm.fuel -= text.length >> 6;
  return toBytes(text);
}

export function lua_tojsstring(L: lua_State, index: number): string | null {
  const text = stringAt(L, index);
  return text === undefined ? null : toText(text);
}

export function lua_todataview(L: lua_State, index: number): DataView | null {
  const bytes = lua_tolstring(L, index);
  return bytes && new DataView(bytes.buffer);
}

/** Pushes the number that the string spells, and gives the string's size with its end; or gives 0. */
export function lua_stringtonumber(L: lua_State, given: StringArgument): number {
  const state = use(L);
  const text = luaString(given);
  const number = toNumber(state.vm, text);
  if (number === undefined) return 0;
  state.push(number);
  return text.length + 1;
}

/** The block of a full userdata, what a light one stands for, or null. */
// biome-ignore lint/suspicious/noExplicitAny: only the binding knows what it put there
export function lua_touserdata(L: lua_State, index: number): any {
  const value = use(L).at(index);
  return value instanceof Userdata ? value.data : null;
}

export function lua_tocfunction(L: lua_State, index: number): lua_CFunction | null {
  const value = use(L).at(index);
  return (value instanceof LuaFunction ? bodyOf(value) : undefined) ?? null;
}

export function lua_tothread(L: lua_State, index: number): lua_State | null {
  const state = use(L);
  const value = state.at(index);
  return value instanceof Thread ? state.bindings.stateOf(value).handle : null;
}

/** Something that is the same for the same object, and only good for comparing. */
export function lua_topointer(L: lua_State, index: number): unknown {
  const value = use(L).at(index);
  if (value instanceof LightUserdata) return value.data;
  return typeof value === "object" ? value : null;
}

const PROXIES = new WeakMap<object, Vm>();

/** Gives a function that pushes the value. */
export function lua_toproxy(L: lua_State, index: number): (L: lua_State) => void {
  const state = use(L);
  const { vm } = state;
  const value = state.at(index);
  const proxy = (target: lua_State) => {
    const receiver = use(target);
    if (receiver.vm !== vm) throw new TypeError("that value belongs to another runtime");
    receiver.push(value);
  };
  PROXIES.set(proxy, vm);
  return proxy;
}

export function lua_isproxy(candidate: object, L: lua_State | null): boolean {
  return L ? PROXIES.get(candidate) === use(L).vm : PROXIES.has(candidate);
}

export { lua_tolstring as lua_tostring };
