import { plainString } from "../../vm/library/base.js";
import { metamethod } from "../../vm/operations.js";
import { toBytes } from "../../vm/text.js";
import { LUA_REGISTRYINDEX, LUA_TNIL } from "../constants.js";
import { lua_call } from "../core/calls.js";
import { lua_len } from "../core/operators.js";
import { lua_getfield, lua_setfield, lua_setmetatable } from "../core/tables.js";
import { use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_State } from "../types.js";

export function luaL_getmetatable(L: lua_State, name: StringArgument): number {
  return lua_getfield(L, LUA_REGISTRYINDEX, name);
}

/** 1 if it is new, and 0 if the registry had one of that name. */
export function luaL_newmetatable(L: lua_State, name: StringArgument): number {
  if (luaL_getmetatable(L, name) !== LUA_TNIL) return 0;
  const state = use(L);
  const metatable = state.vm.table({ __name: luaString(name) });
  state.put(-1, metatable);
  state.push(metatable);
  lua_setfield(L, LUA_REGISTRYINDEX, name);
  return 1;
}

export function luaL_setmetatable(L: lua_State, name: StringArgument): void {
  luaL_getmetatable(L, name);
  lua_setmetatable(L, -2);
}

/** It pushes nothing if there is no such field. */
export function luaL_getmetafield(L: lua_State, index: number, name: StringArgument): number {
  const state = use(L);
  const field = metamethod(state.vm, state.at(index), luaString(name));
  return field === undefined ? LUA_TNIL : state.give(field);
}

export function luaL_callmeta(L: lua_State, index: number, name: StringArgument): boolean {
  const state = use(L);
  const subject = state.at(index);
  if (luaL_getmetafield(L, index, name) === LUA_TNIL) return false;
  state.push(subject);
  lua_call(L, 1, 1);
  return true;
}

export function luaL_len(L: lua_State, index: number): number {
  lua_len(L, index);
  const state = use(L);
  const length = state.pop();
  if (!Number.isInteger(length)) throw state.failure("object length is not an integer");
  return length as number;
}

export function luaL_tolstring(L: lua_State, index: number): Uint8Array {
  const state = use(L);
  const isOwnText = luaL_callmeta(L, index, "__tostring");
  const value = isOwnText ? state.pop() : state.at(index);
  if (isOwnText && typeof value !== "string" && typeof value !== "number")
    throw state.failure("'__tostring' must return a string");
  const name = metamethod(state.vm, value, "__name");
  const isNamed = typeof value === "object" && typeof name === "string";
  const text = isNamed ? `${name}: ${state.vm.addressOf(value)}` : plainString(state.vm, value);
  state.pushString(text);
  return toBytes(text);
}
