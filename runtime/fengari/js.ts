import instantiate, { type Interop } from "moonhook:fengari-interop";
import type { JsModule } from "../mods/scripting/trust.js";
import { native } from "../vm/functions.js";
import { checkAny } from "../vm/library/arguments.js";
import { metamethod } from "../vm/operations.js";
import type { Table } from "../vm/table.js";
import type { Vm } from "../vm/vm.js";
import { type Bindings, bindingsOf } from "./bindings.js";
import { runOnStack } from "./functions.js";
import { interopApi } from "./interop-api.js";
import type { lua_State } from "./types.js";

interface OpenInterop {
  functions: Interop<lua_State>;
  module: Table;
}

const OPEN = new WeakMap<Bindings, OpenInterop>();

function open(bindings: Bindings): OpenInterop {
  const { vm } = bindings;
  const functions = instantiate<lua_State>(interopApi(bindings));
  const module = runOnStack(bindings.main, functions.luaopen_js, [])[0] as Table;
  // 5.1's `pairs` knows no `__pairs`.
  const pairs = native((...args) => {
    const subject = checkAny(vm, args, 1);
    return vm.call(metamethod(vm, subject, "__pairs") ?? vm.globals.get("pairs"), [subject]);
  });
  module.store("pairs", pairs);
  return { functions, module };
}

/** @internal A runtime's own copy of fengari-interop, opened when it is first needed. */
export function interopOf(bindings: Bindings): OpenInterop {
  const interop = OPEN.get(bindings) ?? open(bindings);
  OPEN.set(bindings, interop);
  return interop;
}

/** @internal */
export function openJs(vm: Vm): Table {
  return interopOf(bindingsOf(vm)).module;
}

/** The `js` module: fengari-interop. Whoever holds it, or any JS object from it, can do all that the host can. */
export const js: JsModule = { name: "js", open: openJs };
