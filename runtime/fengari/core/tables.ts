// Every read and write takes the path that Lua's own take, so a reload sees and undoes them alike.

import { assign, checkKey, index as indexValue } from "../../vm/operations.js";
import { Table } from "../../vm/table.js";
import { typeName, Userdata, type Value } from "../../vm/values.js";
import { type State, use } from "../state.js";
import { luaString, type StringArgument } from "../strings.js";
import type { lua_CFunction, lua_State } from "../types.js";
import { FullUserdata } from "../userdata.js";
import { lua_pushcfunction } from "./push.js";

function get(state: State, holder: Value, key: Value): number {
  return state.give(state.bindings.protect(() => indexValue(state.vm, holder, key)));
}

function set(state: State, holder: Value, key: Value, value: Value): void {
  state.bindings.protect(() => assign(state.vm, holder, key, value));
  state.bindings.noteWrite(holder, key, value);
}

function rawSet(state: State, table: Table, key: Value, value: Value): void {
  state.bindings.protect(() => table.set(checkKey(state.vm, key), value));
  state.bindings.noteWrite(table, key, value);
}

export function lua_createtable(L: lua_State, _items?: number, _fields?: number): void {
  const state = use(L);
  state.push(state.vm.table());
}

export function lua_newtable(L: lua_State): void {
  lua_createtable(L);
}

export function lua_pushglobaltable(L: lua_State): void {
  const state = use(L);
  state.push(state.vm.globals);
}

export function lua_getglobal(L: lua_State, name: StringArgument): number {
  const state = use(L);
  return get(state, state.vm.globals, luaString(name));
}

export function lua_gettable(L: lua_State, index: number): number {
  const state = use(L);
  return get(state, state.at(index), state.pop());
}

export function lua_getfield(L: lua_State, index: number, name: StringArgument): number {
  const state = use(L);
  return get(state, state.at(index), luaString(name));
}

export function lua_geti(L: lua_State, index: number, key: number): number {
  const state = use(L);
  return get(state, state.at(index), key);
}

export function lua_rawget(L: lua_State, index: number): number {
  const state = use(L);
  return state.give(state.tableAt(index).get(state.pop()));
}

export function lua_rawgeti(L: lua_State, index: number, key: number): number {
  const state = use(L);
  return state.give(state.tableAt(index).get(key));
}

export function lua_rawgetp(L: lua_State, index: number, key: unknown): number {
  const state = use(L);
  return state.give(state.tableAt(index).get(state.bindings.pointerTo(key)));
}

export function lua_setglobal(L: lua_State, name: StringArgument): void {
  const state = use(L);
  set(state, state.vm.globals, luaString(name), state.pop());
}

export function lua_register(L: lua_State, name: StringArgument, body: lua_CFunction): void {
  lua_pushcfunction(L, body);
  lua_setglobal(L, name);
}

export function lua_settable(L: lua_State, index: number): void {
  const state = use(L);
  const holder = state.at(index);
  const [key, value] = state.take(2);
  set(state, holder, key, value);
}

export function lua_setfield(L: lua_State, index: number, name: StringArgument): void {
  const state = use(L);
  set(state, state.at(index), luaString(name), state.pop());
}

export function lua_seti(L: lua_State, index: number, key: number): void {
  const state = use(L);
  set(state, state.at(index), key, state.pop());
}

export function lua_rawset(L: lua_State, index: number): void {
  const state = use(L);
  const table = state.tableAt(index);
  const [key, value] = state.take(2);
  rawSet(state, table, key, value);
}

export function lua_rawseti(L: lua_State, index: number, key: number): void {
  const state = use(L);
  rawSet(state, state.tableAt(index), key, state.pop());
}

export function lua_rawsetp(L: lua_State, index: number, key: unknown): void {
  const state = use(L);
  rawSet(state, state.tableAt(index), state.bindings.pointerTo(key), state.pop());
}

/** 1 with the next key and value on the stack, or 0 at the end. */
export function lua_next(L: lua_State, index: number): number {
  const state = use(L);
  const entry = state.tableAt(index).next(state.pop());
  if (entry === null) throw state.failure("invalid key to 'next'");
  for (const part of entry ?? []) state.push(part);
  return entry ? 1 : 0;
}

export function lua_rawlen(L: lua_State, index: number): number {
  const value = use(L).at(index);
  if (value instanceof Table) return value.length();
  return typeof value === "string" ? value.length : 0;
}

export function lua_getmetatable(L: lua_State, index: number): boolean {
  const state = use(L);
  const metatable = state.vm.metatableOf(state.at(index));
  if (metatable) state.push(metatable);
  return metatable !== undefined;
}

export function lua_setmetatable(L: lua_State, index: number): true {
  const state = use(L);
  const subject = state.at(index);
  const metatable = state.at(-1) === undefined ? undefined : state.tableAt(-1);
  state.pop();
  if (subject instanceof Table) subject.setMetatable(metatable);
  else if (subject instanceof Userdata) subject.metatable = metatable;
  else state.vm.typeMetatables[typeName(subject)] = metatable;
  return true;
}

function userdataAt(state: State, index: number): Userdata {
  const userdata = state.at(index);
  if (userdata instanceof FullUserdata) return userdata;
  throw new TypeError(`full userdata expected at index ${index}`);
}

export function lua_getuservalue(L: lua_State, index: number): number {
  const state = use(L);
  return state.give(userdataAt(state, index).held);
}

export function lua_setuservalue(L: lua_State, index: number): void {
  const state = use(L);
  userdataAt(state, index).held = state.pop();
}
