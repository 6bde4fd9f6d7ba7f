import instantiate from "moonhook:fengari-interop";
import { native } from "../functions.js";
import { checkAny } from "../library/arguments.js";
import { metamethod } from "../operations.js";
import type { Table } from "../table.js";
import type { Vm } from "../vm.js";
import { fengariApi } from "./api.js";
import { State } from "./state.js";

/** The `js` module: fengari-interop. Whoever holds it, or any JS object from it, can do all that the host can. */
export function openJs(vm: Vm): Table {
  const state = new State(vm);
  const js = state.run(instantiate<State>(fengariApi(vm, state)).luaopen_js, [])[0] as Table;
  // 5.1's `pairs` knows no `__pairs`.
  const pairs = native((...args) => {
    const subject = checkAny(vm, args, 1);
    return vm.call(metamethod(vm, subject, "__pairs") ?? vm.globals.get("pairs"), [subject]);
  });
  js.store("pairs", pairs);
  return js;
}
