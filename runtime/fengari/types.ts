declare const STATE: unique symbol;

/** A Lua thread of a runtime, with a stack of values. */
export interface lua_State {
  readonly [STATE]: true;
}

/** It finds its arguments on the stack, leaves its results there, and says how many those are. */
export type lua_CFunction = (L: lua_State) => number;

/** The object that a full userdata holds for its binding. */
// biome-ignore lint/suspicious/noExplicitAny: bindings keep what they like in it, and read it back unchecked
export type UserdataBlock = Record<string, any>;
