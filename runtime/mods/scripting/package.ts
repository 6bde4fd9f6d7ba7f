// `require`, `package` and the other functions that load code, on mods' folders alone.

import { native } from "../../vm/functions.js";
import { checkString, checkTable, defineAll } from "../../vm/library/arguments.js";
import { tryLoading } from "../../vm/library/base.js";
import { index } from "../../vm/operations.js";
import type { Chunk } from "../../vm/prototype.js";
import { runningClosure, runningOwner } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { NOTHING, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Core } from "../core.js";
import { decodeSource } from "../files/decoding.js";
import { asMod } from "../mod.js";

/** A file by its path, or else by its name on the search path. */
export function findChunk(core: Core, path: string): Chunk | undefined {
  const { vm, files, modules, store } = core;
  const written = store.read(path);
  if (written !== undefined)
    return { source: `@${path}`, text: decodeSource(written), owner: runningOwner(vm), file: undefined };
  const found = files.find(path);
  if (found) return files.chunkOf(found);
  return /^[\\/]|\.\./.test(path) ? undefined : modules.findChunk(path.replace(/^scripts[\\/]|\.lua$/g, ""));
}

/** The table at a dotted name, made if need be. */
function tableAt(vm: Vm, name: string): Table {
  let table = vm.thread.globals;
  for (const part of name.split(".")) {
    const inner = table.get(part) ?? vm.table();
    if (!(inner instanceof Table)) throw vm.error(`name conflict for module '${name}'`);
    if (inner !== table.get(part)) table.set(part, inner);
    table = inner;
  }
  return table;
}

function defineModule(vm: Vm, args: Value[]): typeof NOTHING {
  const name = checkString(vm, args, 1);
  const loaded = vm.loaded.get(name);
  const module = loaded instanceof Table ? loaded : tableAt(vm, name);
  vm.loaded.set(name, module);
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

export function openPackage(core: Core): void {
  const { vm, modules } = core;
  const library = modules.package;
  const load = (path: string) => {
    const chunk = findChunk(core, path);
    if (!chunk)
      throw Object.assign(vm.error(""), { value: `cannot open ${path}: No such file or directory` });
    return vm.load(chunk);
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
  defineAll(
    vm,
    {
      loadlib: () => [undefined, "dynamic libraries not enabled; check your Lua installation", "absent"],
      seeall(...args) {
        const module = checkTable(vm, args, 1);
        if (!module.metatable) module.setMetatable(vm.table());
        module.metatable?.set("__index", vm.thread.globals);
        return NOTHING;
      },
    },
    library,
  );
  defineAll(
    vm,
    {
      require(...args) {
        const name = checkString(vm, args, 1);
        const value = modules.require(name);
        const mod = asMod(runningClosure(vm)?.prototype.chunk.owner);
        if (mod && modules.isOutline(name, value)) modules.noteAbsent(mod, name);
        return value;
      },
      module: (...args) => defineModule(vm, args),
      loadfile(...args) {
        const path = checkString(vm, args, 1);
        return tryLoading(vm, () => load(path));
      },
      dofile: (...args) => vm.call(load(checkString(vm, args, 1))),
    },
    vm.globals,
  );
  vm.globals.store("package", library);
  vm.loaded.store("package", library);
}
