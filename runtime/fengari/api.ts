// The part of Fengari's C API that fengari-interop uses, under Fengari's names. There is one state, so
// the first parameter of each function is unused.

import { badArgument, checkAny, checkOption, wrongType } from "../vm/library/arguments.js";
import { plainString } from "../vm/library/base.js";
import { assign, index, metamethod } from "../vm/operations.js";
import type { Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";
import { first, isTruthy, type Key, typeName, Userdata, type Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import { ALL_RESULTS, LightUserdata, type StackFunction, type State } from "./state.js";

/** Holds a JS object in its `data`. */
class JsValue extends Userdata {}

/** `lua_type` answers with the VM's own names for types. */
const CONSTANTS = {
  LUA_MULTRET: ALL_RESULTS,
  LUA_OK: true,
  LUA_TBOOLEAN: "boolean",
  LUA_TFUNCTION: "function",
  LUA_TLIGHTUSERDATA: "light userdata",
  LUA_TNIL: "nil",
  LUA_TNUMBER: "number",
  LUA_TSTRING: "string",
  LUA_TTABLE: "table",
  LUA_TTHREAD: "thread",
  LUA_TUSERDATA: "userdata",
};

function typeOf(value: Value): string {
  return value instanceof LightUserdata ? CONSTANTS.LUA_TLIGHTUSERDATA : typeName(value);
}

function coreApi(vm: Vm, state: State) {
  const proxies = new WeakSet<object>();
  const symbols = new Map<symbol, LightUserdata>();
  /** The only entry of the registry that is addressed by pointer. */
  let jsNull: Value;
  const push = (_: State, value: Value) => {
    if (typeof value === "string") vm.allocateString(value.length);
    state.push(value);
    return typeOf(value);
  };
  const read = (_: State, at: number) => state.at(at);
  return {
    ...CONSTANTS,
    lua_atnativeerror(_: State, handler: StackFunction) {
      state.onNativeError = handler;
    },
    lua_call: (_: State, args: number, results: number) => state.call(args, results),
    lua_pcall: (_: State, args: number, results: number) => state.tryCalling(args, results),

    lua_gettop: () => state.stack.length,
    lua_settop: (_: State, top: number) => state.stack.splice(top),
    lua_pop: (_: State, count: number) => state.take(count),
    lua_rotate: (_: State, at: number, count: number) =>
      state.stack.splice(at > 0 ? at - 1 : at + state.stack.length, 0, ...state.take(count)),

    lua_pushboolean: push,
    lua_pushinteger: push,
    lua_pushnumber: push,
    lua_pushstring: push,
    lua_pushnil: () => state.push(undefined),
    lua_pushliteral: (_: State, text: string) => push(_, fromText(text)),
    lua_pushvalue: (_: State, at: number) => state.push(state.at(at)),
    lua_pushcfunction: (_: State, action: StackFunction) => state.push(state.toFunction(action)),
    lua_pushlightuserdata(_: State, symbol: symbol) {
      if (!symbols.has(symbol)) symbols.set(symbol, new LightUserdata(symbol));
      state.push(symbols.get(symbol));
    },
    lua_newuserdata() {
      state.push(new JsValue());
      return state.at(-1);
    },

    lua_type: (_: State, at: number) => typeOf(state.at(at)),
    lua_isnil: (_: State, at: number) => state.at(at) === undefined,
    lua_tonumber: read,
    lua_toboolean: (_: State, at: number) => isTruthy(state.at(at)),
    lua_tojsstring: (_: State, at: number) => toText(state.at(at) as string),
    lua_touserdata: (_: State, at: number) => (state.at(at) as Userdata).data,
    lua_tothread: () => state,
    lua_isproxy: (candidate: object) => proxies.has(candidate),
    lua_toproxy(_: State, at: number) {
      const value = state.at(at);
      const proxy = () => state.push(value);
      proxies.add(proxy);
      return proxy;
    },

    lua_getfield: (_: State, at: number, key: string) => state.push(index(vm, state.at(at), key)),
    lua_gettable: (_: State, at: number) => state.push(index(vm, state.at(at), state.stack.pop())),
    lua_setfield: (_: State, at: number, key: string) => assign(vm, state.at(at), key, state.stack.pop()),
    lua_settable: (_: State, at: number) => assign(vm, state.at(at), ...(state.take(2) as [Key, Value])),
    lua_rawgeti: () => state.push(vm.mainThread),
    lua_rawgetp: (_: State) => push(_, jsNull),
    lua_rawsetp() {
      jsNull = state.stack.pop();
    },
  };
}

function auxiliaryApi(vm: Vm, state: State) {
  const metatable = vm.table();
  const setFunctions = (_: State, functions: Record<string, StackFunction>) => {
    const table = state.at(-1) as Table;
    for (const [name, action] of Object.entries(functions)) table.store(name, state.toFunction(action));
  };
  const testJs = (_: State, at: number) => (state.at(at) instanceof JsValue ? state.at(at) : undefined);
  return {
    luaL_argerror(_: State, position: number, problem: string) {
      throw badArgument(vm, position, problem);
    },
    luaL_error(_: State, message: string) {
      throw vm.error(message);
    },
    luaL_checkany: (_: State, position: number) => checkAny(vm, state.stack, position),
    luaL_checkoption: (_: State, position: number, fallback: string, options: string[]) =>
      options.indexOf(checkOption(vm, state.stack, position, options, fallback)),
    luaL_checkstack: (_: State, room: number) => vm.spend(room),
    luaL_testudata: testJs,
    luaL_checkudata(_: State, position: number, name: string) {
      if (testJs(_, position)) return state.at(position);
      throw wrongType(vm, state.at(position), position, state.stack.length, name);
    },
    luaL_getmetafield(_: State, at: number, name: string) {
      const field = metamethod(vm, state.at(at), name);
      if (field !== undefined) state.push(field);
      return typeOf(field);
    },
    luaL_setfuncs: setFunctions,
    luaL_newlib(_: State, functions: Record<string, StackFunction>) {
      state.push(vm.table());
      setFunctions(_, functions);
    },
    luaL_newmetatable: () => state.push(metatable),
    luaL_setmetatable() {
      (state.at(-1) as JsValue).metatable = metatable;
    },
    luaL_requiref: (_: State, name: string) => state.push(vm.loaded.get(name)),
    luaL_tolstring(_: State, at: number) {
      const value = state.at(at);
      const handler = metamethod(vm, value, "__tostring");
      state.push(handler === undefined ? plainString(vm, value) : first(vm.call(handler, [value])));
    },
  };
}

/** What `require("fengari")` gives fengari-interop. Its byte strings are the VM's strings. */
export function fengariApi(vm: Vm, state: State): object {
  return { lua: coreApi(vm, state), lauxlib: auxiliaryApi(vm, state), lualib: {}, to_luastring: fromText };
}
