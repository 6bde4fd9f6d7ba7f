import type { Invoke, Upvalue } from "../functions.js";
import type { Table } from "../table.js";
import { NOTHING, type Owner, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import { checkAny, checkFunction, checkInteger } from "./arguments.js";

/** A watched table whose one entry is the upvalue, so that the heap's observer can undo a write to it. */
function viewOf(vm: Vm, upvalue: Upvalue, owner: Owner | undefined): Table {
  const view = vm.table();
  view.owner = owner;
  view.watch();
  view.backing = {
    target: upvalue,
    get: () => upvalue.cells[upvalue.index],
    set(_, value) {
      upvalue.cells[upvalue.index] = value;
      return true;
    },
    keyAfter: () => null,
    length: () => undefined,
  };
  return view;
}

export function upvalueFunctions(vm: Vm): Record<string, Invoke> {
  const views = new WeakMap<Upvalue, Table>();
  /** A native function has none that Lua may see. */
  const find = (args: Value[]) => {
    const position = checkInteger(vm, args, 2) - 1;
    const { prototype, upvalues } = checkFunction(vm, args, 1);
    const name = prototype?.upvalues[position]?.name;
    const upvalue = upvalues[position];
    if (name === undefined || !upvalue) return undefined;
    const view = views.get(upvalue) ?? viewOf(vm, upvalue, prototype?.chunk.owner);
    views.set(upvalue, view);
    return { name, view };
  };
  return {
    getupvalue(...args) {
      const found = find(args);
      return found ? [found.name, found.view.get(found.name)] : NOTHING;
    },
    setupvalue(...args) {
      const value = checkAny(vm, args, 3);
      const found = find(args);
      found?.view.set(found.name, value);
      return found?.name ?? NOTHING;
    },
  };
}
