// Moving values on the stack.

import { LUA_REGISTRYINDEX } from "../constants.js";
import { MAX_STACK, use } from "../state.js";
import type { lua_State } from "../types.js";

export function lua_upvalueindex(position: number): number {
  return LUA_REGISTRYINDEX - position;
}

export function lua_absindex(L: lua_State, index: number): number {
  const { stack } = use(L);
  return index > 0 || index <= LUA_REGISTRYINDEX ? index : stack.length + index + 1;
}

export function lua_gettop(L: lua_State): number {
  return use(L).stack.length;
}

export function lua_settop(L: lua_State, index: number): void {
  const state = use(L);
  const top = index >= 0 ? index : state.stack.length + index + 1;
  while (state.stack.length < top) state.push(undefined);
  state.take(state.stack.length - top);
}

export function lua_pop(L: lua_State, count: number): void {
  use(L).take(count);
}

/** The stack grows by itself, so this only says whether it can. */
export function lua_checkstack(L: lua_State, room: number): boolean {
  return use(L).stack.length + room <= MAX_STACK;
}

export function lua_pushvalue(L: lua_State, index: number): void {
  const state = use(L);
  state.push(state.at(index));
}

export function lua_copy(L: lua_State, from: number, to: number): void {
  const state = use(L);
  state.put(to, state.at(from));
}

export function lua_replace(L: lua_State, index: number): void {
  lua_copy(L, -1, index);
  lua_pop(L, 1);
}

export function lua_rotate(L: lua_State, index: number, count: number): void {
  const state = use(L);
  const values = state.take(state.stack.length - state.offsetOf(index));
  for (const at of values.keys()) state.push(values.at((at - count) % values.length));
}

export function lua_insert(L: lua_State, index: number): void {
  lua_rotate(L, index, 1);
}

export function lua_remove(L: lua_State, index: number): void {
  const state = use(L);
  state.stack.splice(state.offsetOf(index), 1);
}

export function lua_xmove(from: lua_State, to: lua_State, count: number): void {
  const [source, target] = [use(from), use(to)];
  if (source.vm !== target.vm) throw new TypeError("lua_xmove cannot move values between runtimes");
  for (const value of source.take(count)) target.push(value);
}
