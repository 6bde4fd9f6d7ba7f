// Loading chunks, and the upvalues of functions.

import { isClosure, LuaFunction } from "../../vm/functions.js";
import { upvalueFunctions } from "../../vm/library/upvalues.js";
import { runningOwner } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { toBytes } from "../../vm/text.js";
import { all, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { LUA_ERRSYNTAX, LUA_OK } from "../constants.js";
import { bodyOf } from "../functions.js";
import { use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_State } from "../types.js";

/** `read` gives the source piece by piece, and then nothing. The chunk belongs to the mod that is calling. */
export function lua_load<Data>(
  L: lua_State,
  read: (L: lua_State, data: Data) => StringArgument | null | undefined,
  data: Data,
  name?: StringArgument | null,
  mode?: StringArgument | null,
): number {
  const state = use(L);
  const { vm } = state;
  const source = luaString(name ?? "?");
  const owner = runningOwner(vm);
  const load = () => {
    if (mode && !luaString(mode).includes("t"))
      throw vm.error(`attempt to load a text chunk (mode is '${luaString(mode)}')`);
    let text = "";
    for (let piece = read(L, data); piece?.length; piece = read(L, data)) {
      text += luaString(piece);
      if (text.length > vm.limits.fileSize) break;
    }
    return vm.load({ text, source, owner, file: undefined });
  };
  try {
    state.push(vm.enter(vm.heap.owner, "loadMs", load));
    return LUA_OK;
  } catch (thrown) {
    const error = vm.caught(thrown);
    if (vm.isFatal(error)) throw error;
    state.push(error.value);
    return LUA_ERRSYNTAX;
  }
}

const DEBUG_FUNCTIONS = new WeakMap<Vm, ReturnType<typeof upvalueFunctions>>();

/** Those of `debug`, whose writes a reload undoes. They must be the same ones each time for that. */
function debugFunctions(vm: Vm): ReturnType<typeof upvalueFunctions> {
  const functions = DEBUG_FUNCTIONS.get(vm) ?? upvalueFunctions(vm);
  DEBUG_FUNCTIONS.set(vm, functions);
  return functions;
}

interface Variable {
  name: string;
  value: Value;
  write(value: Value): void;
}

function upvalueOf(vm: Vm, fn: Value, position: number): Variable | undefined {
  if (!(fn instanceof LuaFunction)) return undefined;
  if (!isClosure(fn)) {
    const upvalue = bodyOf(fn) && fn.upvalues[position - 1];
    if (!upvalue) return undefined;
    const { cells, index } = upvalue;
    return { name: "", value: cells[index], write: (value) => void cells.splice(index, 1, value) };
  }
  // This is how a binding for 5.3 gives a chunk an environment.
  if (fn.prototype.firstLine === 0 && position === 1) {
    const write = (value: Value) => {
      if (!(value instanceof Table)) throw new TypeError("the environment of a chunk must be a table");
      fn.environment = value;
    };
    return { name: "_ENV", value: fn.environment, write };
  }
  const { getupvalue, setupvalue } = debugFunctions(vm);
  const [name, value] = all(getupvalue?.(fn, position));
  if (typeof name !== "string") return undefined;
  return { name, value, write: (next) => void setupvalue?.(fn, position, next) };
}

export function lua_getupvalue(L: lua_State, index: number, position: number): Uint8Array | null {
  const state = use(L);
  const upvalue = upvalueOf(state.vm, state.at(index), position);
  if (!upvalue) return null;
  state.push(upvalue.value);
  return toBytes(upvalue.name);
}

export function lua_setupvalue(L: lua_State, index: number, position: number): Uint8Array | null {
  const state = use(L);
  const upvalue = upvalueOf(state.vm, state.at(index), position);
  if (!upvalue) return null;
  upvalue.write(state.pop());
  return toBytes(upvalue.name);
}
