import { fromBytes, toBytes } from "../../vm/text.js";
import { lua_tolstring } from "../core/read.js";
import { lua_pop } from "../core/stack.js";
import { type State, use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_State } from "../types.js";

/** As in Fengari. */
const BUFFER_SIZE = 8192;

/** Builds a string. It keeps nothing on the stack. */
export class luaL_Buffer {
  L: lua_State | null = null;
  b: Uint8Array = new Uint8Array(0);
  /** How many of the bytes are in use. */
  n = 0;
}

function stateOf({ L }: luaL_Buffer): State {
  if (!L) throw new TypeError("a luaL_Buffer needs luaL_buffinit first");
  return use(L);
}

export function luaL_buffinit(L: lua_State, buffer: luaL_Buffer): void {
  buffer.L = use(L).handle;
  buffer.b = new Uint8Array(0);
  buffer.n = 0;
}

/** Gives room for that many bytes, of which `luaL_addsize` then keeps some. */
export function luaL_prepbuffsize(buffer: luaL_Buffer, size: number): Uint8Array {
  const { vm, bindings } = stateOf(buffer);
  const needed = buffer.n + size;
  if (needed > buffer.b.length) {
    const room = Math.max(needed, Math.min(buffer.b.length * 2, vm.limits.stringLength));
    bindings.protect(() => vm.allocateString(room));
    const bytes = new Uint8Array(room);
    bytes.set(buffer.b);
    buffer.b = bytes;
  }
  return buffer.b.subarray(buffer.n, needed);
}

export function luaL_prepbuffer(buffer: luaL_Buffer): Uint8Array {
  return luaL_prepbuffsize(buffer, BUFFER_SIZE);
}

export function luaL_buffinitsize(L: lua_State, buffer: luaL_Buffer, size: number): Uint8Array {
  luaL_buffinit(L, buffer);
  return luaL_prepbuffsize(buffer, size);
}

export function luaL_addsize(buffer: luaL_Buffer, size: number): void {
  buffer.n += size;
}

export function luaL_addchar(buffer: luaL_Buffer, byte: number): void {
  luaL_prepbuffsize(buffer, 1)[0] = byte;
  buffer.n++;
}

export function luaL_addlstring(buffer: luaL_Buffer, text: StringArgument, length: number): void {
  if (length <= 0) return;
  const bytes = (typeof text === "string" ? toBytes(luaString(text)) : text).subarray(0, length);
  luaL_prepbuffsize(buffer, bytes.length).set(bytes);
  buffer.n += bytes.length;
}

export function luaL_addstring(buffer: luaL_Buffer, text: StringArgument): void {
  luaL_addlstring(buffer, text, Number.POSITIVE_INFINITY);
}

export function luaL_addvalue(buffer: luaL_Buffer): void {
  const { handle } = stateOf(buffer);
  const bytes = lua_tolstring(handle, -1);
  if (!bytes) throw new TypeError("luaL_addvalue needs a string or a number on top of the stack");
  luaL_addstring(buffer, bytes);
  lua_pop(handle, 1);
}

export function luaL_pushresult(buffer: luaL_Buffer): void {
  const state = stateOf(buffer);
  state.pushString(fromBytes(buffer.b.subarray(0, buffer.n)));
  luaL_buffinit(state.handle, buffer);
}

export function luaL_pushresultsize(buffer: luaL_Buffer, size: number): void {
  luaL_addsize(buffer, size);
  luaL_pushresult(buffer);
}

/** Pushes the text with every `pattern` in it, taken as it is, replaced. */
export function luaL_gsub(
  L: lua_State,
  text: StringArgument,
  pattern: StringArgument,
  by: StringArgument,
): Uint8Array {
  const state = use(L);
  const result = luaString(text).split(luaString(pattern)).join(luaString(by));
  state.pushString(result);
  return toBytes(result);
}
