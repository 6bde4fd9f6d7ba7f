// How a host says that a function is written against the stack.

import type { Bridge } from "../bridge/bridge.js";
import { OWN_CONVERSION } from "../bridge/functions.js";
import type { Runtime } from "../mods/runtime.js";
import { Table } from "../vm/table.js";
import { first, type Value } from "../vm/values.js";
import { type Bindings, bindingsOf } from "./bindings.js";
import { stackFunction } from "./functions.js";
import type { lua_CFunction, lua_State } from "./types.js";

/** It goes wherever a runtime takes a value for Lua. JavaScript cannot call it. */
export type Binding = (this: never) => never;

function mark(by: string, body: lua_CFunction, convert: (bindings: Bindings) => Value): Binding {
  if (typeof body !== "function") throw new TypeError(`${by} takes a function (L) => n, not ${typeof body}`);
  const binding = () => {
    throw new TypeError(`what ${by} gives is for Lua: pass it to runtime.expose or runtime.defineModule`);
  };
  return Object.assign(binding, {
    [OWN_CONVERSION](bridge: Bridge) {
      const value = convert(bindingsOf(bridge.vm, bridge));
      bridge.links.join(binding, value);
      return value;
    },
  });
}

/** Marks a function `(L) => n`, so that Lua calls it with its arguments on a stack. */
export function cfunction(body: lua_CFunction): Binding {
  return mark("cfunction", body, (bindings) => stackFunction(bindings, body));
}

/** Stands for what a `luaopen_` function gives. Each runtime calls that once, when it first needs the value. */
export function cmodule(open: lua_CFunction): Binding {
  return mark("cmodule", open, (bindings) => {
    const { vm } = bindings;
    // It is the host's, whichever mod asks first.
    const run = () => vm.enter(undefined, "loadMs", () => first(vm.call(stackFunction(bindings, open))));
    const module = bindings.protect(run);
    if (module instanceof Table) module.watch();
    return module;
  });
}

/** The runtime's main thread, for code that took its `L` from `luaL_newstate`. */
export function luaState(runtime: { expose(values: Record<string, unknown>): void }): lua_State {
  const { vm, bridge } = (runtime as Runtime).tools;
  return bindingsOf(vm, bridge).main.handle;
}
