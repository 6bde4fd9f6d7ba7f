// A runtime's libraries are open from the start, so these give the ones that are there.

import { use } from "./state.js";
import type { lua_CFunction, lua_State } from "./types.js";

export const LUA_COLIBNAME = "coroutine";
export const LUA_TABLIBNAME = "table";
export const LUA_IOLIBNAME = "io";
export const LUA_OSLIBNAME = "os";
export const LUA_STRLIBNAME = "string";
export const LUA_MATHLIBNAME = "math";
export const LUA_DBLIBNAME = "debug";
export const LUA_LOADLIBNAME = "package";

function pushLibrary(L: lua_State, name: string): number {
  const state = use(L);
  state.push(state.vm.loaded.get(name));
  return 1;
}

export const luaopen_base: lua_CFunction = (L) => pushLibrary(L, "_G");
export const luaopen_coroutine: lua_CFunction = (L) => pushLibrary(L, LUA_COLIBNAME);
export const luaopen_table: lua_CFunction = (L) => pushLibrary(L, LUA_TABLIBNAME);
export const luaopen_io: lua_CFunction = (L) => pushLibrary(L, LUA_IOLIBNAME);
export const luaopen_os: lua_CFunction = (L) => pushLibrary(L, LUA_OSLIBNAME);
export const luaopen_string: lua_CFunction = (L) => pushLibrary(L, LUA_STRLIBNAME);
export const luaopen_math: lua_CFunction = (L) => pushLibrary(L, LUA_MATHLIBNAME);
export const luaopen_debug: lua_CFunction = (L) => pushLibrary(L, LUA_DBLIBNAME);
export const luaopen_package: lua_CFunction = (L) => pushLibrary(L, LUA_LOADLIBNAME);

/** They are open already, so it only checks its argument. */
export function luaL_openlibs(L: lua_State): void {
  use(L);
}

/** As in Fengari, and in a release build of C Lua, it checks nothing. */
export function lua_assert(_condition: unknown): void {}
