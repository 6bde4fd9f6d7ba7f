import { typeName, Userdata, type Value } from "../vm/values.js";
import { LUA_TLIGHTUSERDATA } from "./constants.js";

/** One that a binding made. No other passes `luaL_checkudata`, whatever metatable a mod gives it. */
export class FullUserdata extends Userdata {}

/** Stands for any JS value. */
export class LightUserdata extends Userdata {}

/** By their numbers, from -1. */
export const TYPE_NAMES = [
  "no value",
  "nil",
  "boolean",
  "userdata",
  "number",
  "string",
  "table",
  "function",
  "userdata",
  "thread",
];

export function typeOf(value: Value): number {
  return value instanceof LightUserdata ? LUA_TLIGHTUSERDATA : TYPE_NAMES.lastIndexOf(typeName(value)) - 1;
}
