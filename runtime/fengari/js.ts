import instantiate from "moonhook:fengari-interop";
import type { JsModule } from "../mods/scripting/trust.js";
import { native } from "../vm/functions.js";
import { checkAny } from "../vm/library/arguments.js";
import { metamethod } from "../vm/operations.js";
import type { Table } from "../vm/table.js";
import type { Vm } from "../vm/vm.js";
import { fengariApi } from "./api.js";
import { State } from "./state.js";

export function openJs(vm: Vm): Table {
  const state = new State(vm);
  const module = state.run(instantiate<State>(fengariApi(vm, state)).luaopen_js, [])[0] as Table;
  // 5.1's `pairs` knows no `__pairs`.
  const pairs = native((...args) => {
    const subject = checkAny(vm, args, 1);
    return vm.call(metamethod(vm, subject, "__pairs") ?? vm.globals.get("pairs"), [subject]);
  });
  module.store("pairs", pairs);
  return module;
}

/** The `js` module: fengari-interop. Whoever holds it, or any JS object from it, can do all that the host can. */
export const js: JsModule = { name: "js", open: openJs };
