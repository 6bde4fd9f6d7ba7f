// What `require("fengari")` gives fengari-interop. It names each function, so that a bundle gets no others.

import { native } from "../vm/functions.js";
import {
  luaL_argerror,
  luaL_checkany,
  luaL_checkoption,
  luaL_checkstack,
  luaL_checkudata,
  luaL_error,
  luaL_testudata,
} from "./auxiliary/checks.js";
import {
  luaL_getmetafield,
  luaL_newmetatable,
  luaL_setmetatable,
  luaL_tolstring,
} from "./auxiliary/metatables.js";
import type { Bindings } from "./bindings.js";
import {
  LUA_MULTRET,
  LUA_OK,
  LUA_REGISTRYINDEX,
  LUA_RIDX_MAINTHREAD,
  LUA_TBOOLEAN,
  LUA_TFUNCTION,
  LUA_TLIGHTUSERDATA,
  LUA_TNIL,
  LUA_TNONE,
  LUA_TNUMBER,
  LUA_TSTRING,
  LUA_TTABLE,
  LUA_TTHREAD,
  LUA_TUSERDATA,
} from "./constants.js";
import { lua_call, lua_pcall } from "./core/calls.js";
import {
  lua_newuserdata,
  lua_pushboolean,
  lua_pushlightuserdata,
  lua_pushliteral,
  lua_pushnil,
  lua_pushnumber,
} from "./core/push.js";
import {
  lua_isnil,
  lua_isproxy,
  lua_toboolean,
  lua_tojsstring,
  lua_tonumber,
  lua_toproxy,
  lua_tothread,
  lua_touserdata,
  lua_type,
} from "./core/read.js";
import { lua_gettop, lua_pop, lua_pushvalue, lua_rotate, lua_settop } from "./core/stack.js";
import {
  lua_getfield,
  lua_gettable,
  lua_newtable,
  lua_rawgeti,
  lua_rawgetp,
  lua_rawsetp,
  lua_setfield,
  lua_settable,
} from "./core/tables.js";
import { invokeOnStack } from "./functions.js";
import { luaopen_base } from "./lualib.js";
import { use } from "./state.js";
import type { lua_CFunction, lua_State } from "./types.js";

const LUA = {
  LUA_MULTRET,
  LUA_OK,
  LUA_REGISTRYINDEX,
  LUA_RIDX_MAINTHREAD,
  LUA_TBOOLEAN,
  LUA_TFUNCTION,
  LUA_TLIGHTUSERDATA,
  LUA_TNIL,
  LUA_TNONE,
  LUA_TNUMBER,
  LUA_TSTRING,
  LUA_TTABLE,
  LUA_TTHREAD,
  LUA_TUSERDATA,
  lua_call,
  lua_getfield,
  lua_gettable,
  lua_gettop,
  lua_isnil,
  lua_isproxy,
  lua_newuserdata,
  lua_pcall,
  lua_pop,
  lua_pushboolean,
  lua_pushinteger: lua_pushnumber,
  lua_pushlightuserdata,
  lua_pushliteral,
  lua_pushnil,
  lua_pushnumber,
  lua_pushstring: lua_pushliteral,
  lua_pushvalue,
  lua_rawgeti,
  lua_rawgetp,
  lua_rawsetp,
  lua_rotate,
  lua_setfield,
  lua_settable,
  lua_settop,
  lua_toboolean,
  lua_tojsstring,
  lua_tonumber,
  lua_toproxy,
  lua_tothread,
  lua_touserdata,
  lua_type,
};
const LAUXLIB = {
  luaL_argerror,
  luaL_checkany,
  luaL_checkoption,
  luaL_checkstack,
  luaL_checkudata,
  luaL_error,
  luaL_getmetafield,
  luaL_newmetatable,
  luaL_setmetatable,
  luaL_testudata,
  luaL_tolstring,
};

export function interopApi({ main }: Bindings): object {
  // It hands JS errors to Lua as objects, which lead to all of JavaScript. So it serves only its own functions.
  let onNativeError: lua_CFunction | null = null;
  // Its iterators keep the state that made them, so they all get the same one.
  const lua_pushcfunction = (L: lua_State, body: lua_CFunction) =>
    use(L).push(native((...args) => invokeOnStack(main, body, args, [], onNativeError)));
  const luaL_setfuncs = (L: lua_State, functions: Record<string, lua_CFunction>) => {
    for (const [name, body] of Object.entries(functions)) {
      lua_pushcfunction(L, body);
      lua_setfield(L, -2, name);
    }
  };
  return {
    lua: {
      ...LUA,
      lua_pushcfunction,
      lua_atnativeerror(_: lua_State, handler: lua_CFunction) {
        onNativeError = handler;
      },
    },
    lauxlib: {
      ...LAUXLIB,
      luaL_setfuncs,
      luaL_newlib(L: lua_State, functions: Record<string, lua_CFunction>) {
        lua_newtable(L);
        luaL_setfuncs(L, functions);
      },
      // It only ever asks for the base library.
      luaL_requiref: luaopen_base,
    },
    lualib: {},
    // The API takes text as it is, which spares a round trip through bytes.
    to_luastring: (text: string) => text,
  };
}
