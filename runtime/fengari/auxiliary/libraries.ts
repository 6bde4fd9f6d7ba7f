// Making libraries, and loading code.

import { Table } from "../../vm/table.js";
import { isTruthy } from "../../vm/values.js";
import { LUA_MULTRET, LUA_OK, LUA_TTABLE } from "../constants.js";
import { lua_call, lua_pcall } from "../core/calls.js";
import { lua_load } from "../core/code.js";
import { lua_pushcclosure, lua_pushcfunction, lua_pushliteral } from "../core/push.js";
import { lua_absindex, lua_pop, lua_pushvalue } from "../core/stack.js";
import { lua_getfield, lua_newtable, lua_setfield, lua_setglobal } from "../core/tables.js";
import { use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_CFunction, lua_State } from "../types.js";

export const LUA_LOADED_TABLE = "_LOADED";
export const LUA_PRELOAD_TABLE = "_PRELOAD";

export function luaL_setfuncs(
  L: lua_State,
  functions: Readonly<Record<string, lua_CFunction>>,
  upvalues = 0,
): void {
  for (const [name, body] of Object.entries(functions)) {
    for (let count = 0; count < upvalues; count++) lua_pushvalue(L, -upvalues);
    lua_pushcclosure(L, body, upvalues);
    lua_setfield(L, -upvalues - 2, name);
  }
  lua_pop(L, upvalues);
}

export function luaL_newlib(L: lua_State, functions: Readonly<Record<string, lua_CFunction>>): void {
  lua_newtable(L);
  luaL_setfuncs(L, functions);
}

export function luaL_newlibtable(L: lua_State, _functions?: unknown): void {
  lua_newtable(L);
}

/** Says whether the table was there already. */
export function luaL_getsubtable(L: lua_State, index: number, name: StringArgument): boolean {
  const holder = lua_absindex(L, index);
  if (lua_getfield(L, holder, name) === LUA_TTABLE) return true;
  lua_pop(L, 1);
  lua_newtable(L);
  lua_pushvalue(L, -1);
  lua_setfield(L, holder, name);
  return false;
}

export function luaL_requiref(
  L: lua_State,
  name: StringArgument,
  open: lua_CFunction,
  isGlobal?: unknown,
): void {
  const state = use(L);
  const { loaded } = state.vm;
  const key = luaString(name);
  const known = loaded.get(key);
  if (isTruthy(known)) state.push(known);
  else {
    lua_pushcfunction(L, open);
    lua_pushliteral(L, name);
    lua_call(L, 1, 1);
    const module = state.at(-1);
    loaded.set(key, module);
    // As `require` does, so that mods' changes to it are undone.
    if (module instanceof Table) module.watch();
  }
  if (!isGlobal) return;
  lua_pushvalue(L, -1);
  lua_setglobal(L, name);
}

export function luaL_loadbufferx(
  L: lua_State,
  source: StringArgument,
  _size: number | null,
  name?: StringArgument | null,
  mode?: StringArgument | null,
): number {
  return lua_load(L, (_, pieces) => pieces.pop(), [source], name, mode);
}

export function luaL_loadbuffer(
  L: lua_State,
  source: StringArgument,
  size: number | null,
  name?: StringArgument | null,
): number {
  return luaL_loadbufferx(L, source, size, name);
}

export function luaL_loadstring(L: lua_State, source: StringArgument): number {
  return luaL_loadbufferx(L, source, null, source);
}

export function luaL_dostring(L: lua_State, source: StringArgument): number {
  const status = luaL_loadstring(L, source);
  return status === LUA_OK ? lua_pcall(L, 0, LUA_MULTRET, 0) : status;
}
