import { LuaFunction } from "../functions.js";
import type { Table } from "../table.js";
import type { Vm } from "../vm.js";
import { openBase } from "./base.js";
import { openCoroutine } from "./coroutine.js";
import { openDebug } from "./debug.js";
import type { LibraryHost } from "./host.js";
import { openIo } from "./io.js";
import { openMath } from "./math.js";
import { openOs } from "./os.js";
import { openString } from "./string.js";
import { openTable } from "./table.js";

const LIBRARIES: Record<string, (vm: Vm, host: LibraryHost) => Table> = {
  coroutine: openCoroutine,
  table: openTable,
  io: openIo,
  os: openOs,
  string: openString,
  math: openMath,
  debug: openDebug,
};

/** All of 5.1's libraries but `package`, which is the mod loader's. */
export function openLibraries(vm: Vm, host: LibraryHost): void {
  openBase(vm, host.write);
  vm.loaded.store("_G", vm.globals);
  for (const [name, open] of Object.entries(LIBRARIES)) {
    const library = open(vm, host);
    vm.globals.store(name, library);
    vm.loaded.store(name, library);
  }
  for (const [name, value] of (vm.globals.peek("math") as Table).entries()) {
    if (value instanceof LuaFunction) value.intrinsic = name as string;
  }
}
