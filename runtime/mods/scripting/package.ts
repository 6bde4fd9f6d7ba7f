// `require`, `package` and the other functions that load code, on mods' folders alone.

import { native } from "../../vm/functions.js";
import { checkString, checkTable, defineAll } from "../../vm/library/arguments.js";
import { tryLoading } from "../../vm/library/base.js";
import { index } from "../../vm/operations.js";
import { runningClosure } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { NOTHING, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { asMod, type Mod } from "../model/mod.js";
import type { Modules } from "./modules.js";

/** The table at a dotted name, made if need be. */
function tableAt(vm: Vm, globals: Table, name: string): Table {
  let table = globals;
  for (const part of name.split(".")) {
    const inner = table.get(part) ?? vm.table();
    if (!(inner instanceof Table)) throw vm.error(`name conflict for module '${name}'`);
    if (inner !== table.get(part)) table.set(part, inner);
    table = inner;
  }
  return table;
}

function defineModule(vm: Vm, modules: Table, globals: Table, args: Value[]): typeof NOTHING {
  const name = checkString(vm, args, 1);
  const loaded = modules.get(name);
  const module = loaded instanceof Table ? loaded : tableAt(vm, globals, name);
  modules.set(name, module);
  if (module.get("_NAME") === undefined) {
    module.set("_M", module);
    module.set("_NAME", name);
    module.set("_PACKAGE", name.slice(0, name.lastIndexOf(".") + 1));
  }
  const caller = vm.frame.closure;
  if (!caller) throw vm.error("'module' not called from a Lua function");
  caller.environment = module;
  for (const option of args.slice(1)) vm.call(option, [module]);
  return NOTHING;
}

/** `module` and `package.seeall`, on those tables. */
export function moduleFunctions(vm: Vm, loaded: Table, globals?: Table) {
  return {
    module: native((...args) => defineModule(vm, loaded, globals ?? vm.thread.globals, args)),
    seeall: native((...args) => {
      const module = checkTable(vm, args, 1);
      if (!module.metatable) module.setMetatable(vm.table());
      module.metatable?.set("__index", globals ?? vm.thread.globals);
      return NOTHING;
    }),
  };
}

/** `onRequire` hears of each module that a mod's code gets. */
export function openPackage(
  vm: Vm,
  modules: Modules,
  onRequire: (mod: Mod, name: string, value: Value) => void,
): void {
  const { module, seeall } = moduleFunctions(vm, vm.loaded);
  const asker = () => asMod(runningClosure(vm)?.prototype.chunk.owner);
  const library = modules.package;
  const load = (path: string) => {
    const chunk = modules.findFile(path, asker());
    if (!chunk)
      throw Object.assign(vm.error(""), { value: `cannot open ${path}: No such file or directory` });
    return vm.load(chunk, modules.environmentOf(chunk));
  };
  const searchPreload = (...args: Value[]) => {
    const name = checkString(vm, args, 1);
    const preload = library.get("preload");
    if (!(preload instanceof Table)) throw vm.error("'package.preload' must be a table");
    return index(vm, preload, name) ?? `\n\tno field package.preload['${name}']`;
  };
  const loaders = vm.list([
    native(searchPreload),
    native((...args) => modules.search(checkString(vm, args, 1))),
  ]);
  loaders.watch();
  library.store("loaders", loaders);
  library.store(
    "loadlib",
    native(() => [undefined, "dynamic libraries not enabled; check your Lua installation", "absent"]),
  );
  library.store("seeall", seeall);
  defineAll(
    vm,
    {
      require(...args) {
        const name = checkString(vm, args, 1);
        const mod = asker();
        const value = modules.require(name, mod);
        if (mod) onRequire(mod, name, value);
        return value;
      },
      loadfile(...args) {
        const path = checkString(vm, args, 1);
        return tryLoading(vm, () => load(path));
      },
      dofile: (...args) => vm.call(load(checkString(vm, args, 1))),
    },
    vm.globals,
  );
  vm.globals.store("module", module);
  vm.globals.store("package", library);
  vm.loaded.store("package", library);
}
