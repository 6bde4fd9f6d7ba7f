// The two ways to add an ordered, removable hook: `AddHook` in Lua, and `hook` in the host.

import type { AnyFunction } from "../declarations/declare.js";
import { ANY_CALL } from "../declarations/signature.js";
import { LuaFunction, native } from "../vm/functions.js";
import { badArgument, checkFunction, checkString, checkTable } from "../vm/library/arguments.js";
import { index } from "../vm/operations.js";
import { Table } from "../vm/table.js";
import { fromText } from "../vm/text.js";
import { NOTHING, type Value } from "../vm/values.js";
import { hostSideOf } from "./backings.js";
import type { Bridge } from "./bridge.js";
import type { ClassBinding } from "./class-binding.js";
import { coerceLeniently, resultsToHost, resultsToLua } from "./conversions.js";
import { InstanceBacking } from "./instance-backing.js";
import { LUA_VALUE } from "./links.js";

/** For the table of a native class, or of one of its objects. */
function bindingOf(bridge: Bridge, table: Table): ClassBinding | undefined {
  return table.backing instanceof InstanceBacking ? table.backing.binding : bridge.classes.byTable.get(table);
}

export function addHookFunction(bridge: Bridge): LuaFunction {
  const { vm, slots } = bridge;
  return native((...args) => {
    const table = checkTable(vm, args, 1);
    const name = checkString(vm, args, 2);
    const hook = checkFunction(vm, args, 3);
    const priority = (args[3] === undefined ? undefined : checkTable(vm, args, 4).get("priority")) ?? 0;
    if (typeof priority !== "number" || Number.isNaN(priority))
      throw badArgument(vm, 4, "priority must be a number");
    const isDeclared = hostSideOf(table)?.methodAt?.(name) !== undefined;
    const current = index(vm, table, name);
    if (
      !isDeclared &&
      !(current instanceof LuaFunction) &&
      vm.metatableOf(current)?.peek("__call") === undefined
    ) {
      const binding = bindingOf(bridge, table);
      const reason = binding?.whyHidden(name, table.backing?.target ?? binding.holder);
      const error = badArgument(
        vm,
        2,
        `there is no function '${name}' to hook${reason ? `: ${reason}` : ""}`,
      );
      error.missing = { kind: "method", name, holder: table };
      throw error;
    }
    const owner = bridge.observer.caller();
    const isHosts =
      current instanceof LuaFunction && current.twin !== undefined && !(LUA_VALUE in current.twin);
    if (bridge.guardsHost && isHosts && table.backing?.target === undefined && !isDeclared)
      bridge.faults.warnUnreachable(
        owner,
        name,
        "the host calls its own function, not the entry of a Lua table",
      );
    const layer = slots.hook(table, name, owner, hook, priority);
    const remove = () => {
      slots.discard([layer]);
      return NOTHING;
    };
    return vm.table({ Remove: native(remove) });
  });
}

/** Hooks a native class or object, or the view of a Lua table. Returns a function that removes the hook. */
export function addHostHook(
  bridge: Bridge,
  target: object,
  name: string,
  hook: AnyFunction,
  priority: number,
): () => void {
  const { vm, slots } = bridge;
  const table = bridge.toLua(target);
  if (!(table instanceof Table))
    throw new TypeError("only a declared class, its instances and tables can be hooked");
  const method = hostSideOf(table)?.methodAt?.(fromText(name));
  const binding = bindingOf(bridge, table);
  if (!method && typeof Reflect.get(target, name) !== "function")
    throw new TypeError(`there is no method "${name}" to hook`);
  if (!method && binding) throw new TypeError(`${binding.name} does not declare the method "${name}"`);
  const signature = method?.signature ?? ANY_CALL;
  const toHost = (value: Value, at: number) => {
    const parameter = signature.parameters[method?.isStatic ? at : at - 1];
    return parameter ? coerceLeniently(bridge, value, parameter.type) : bridge.toHost(value);
  };
  const adapter = native((inner, ...args) => {
    const next = (...passed: unknown[]) => {
      const values = passed.map((value) => bridge.toLua(value));
      return resultsToHost(
        bridge,
        signature,
        vm.enter(vm.heap.owner, "callbackMs", () => vm.call(inner, values)),
      );
    };
    return resultsToLua(
      bridge,
      signature,
      (hook as (...args: unknown[]) => unknown)(next, ...args.map(toHost)),
    );
  });
  const layer = slots.hook(table, fromText(name), undefined, adapter, priority);
  return () => slots.discard([layer]);
}
