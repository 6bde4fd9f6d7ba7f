// The functions that fengari-interop exports. None needs `luaopen_js` first.

import { interopOf } from "./js.js";
import { use } from "./state.js";
import type { lua_State } from "./types.js";

const functionsFor = (L: lua_State) => interopOf(use(L).bindings).functions;

/** A mod that gets an object or a function in this way can do all that the host can. */
export function push(L: lua_State, value: unknown): void {
  functionsFor(L).push(L, value);
}

/** Like `push`, but it makes a new userdata of any value. */
export function pushjs(L: lua_State, value: unknown): void {
  functionsFor(L).pushjs(L, value);
}

/** A table or a function comes as a function with `get`, `set`, `has`, `delete` and `invoke`. */
// biome-ignore lint/suspicious/noExplicitAny: only the binding knows what it expects
export function tojs(L: lua_State, index: number): any {
  return functionsFor(L).tojs(L, index);
}

export function checkjs(L: lua_State, index: number): unknown {
  return functionsFor(L).checkjs(L, index);
}

export function testjs(L: lua_State, index: number): unknown {
  return functionsFor(L).testjs(L, index);
}

/** Pushes the `js` module, with no regard to the option `trust`. */
export function luaopen_js(L: lua_State): number {
  const state = use(L);
  state.push(interopOf(state.bindings).module);
  return 1;
}
