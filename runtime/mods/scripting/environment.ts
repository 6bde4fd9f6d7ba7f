import { onDemand } from "../../bridge/backings.js";
import { type Invoke, native } from "../../vm/functions.js";
import { defineAll } from "../../vm/library/arguments.js";
import type { Table } from "../../vm/table.js";
import type { Key, Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { LoadPhase, type Mod } from "../model/mod.js";
import type { Globals } from "./globals.js";
import type { Libraries } from "./libraries.js";
import type { Modules } from "./modules.js";

/** Builds the table in which a mod's main files run. A convention ends with `inheritGlobals` or `shareGlobals`. */
export class Environment {
  readonly table: Table;

  constructor(
    private readonly vm: Vm,
    private readonly globals: Globals,
    private readonly libraries: Libraries,
    private readonly modules: Modules,
    readonly mod: Mod,
  ) {
    this.table = vm.table();
  }

  define(values: Record<string, Value>): void {
    for (const [name, value] of Object.entries(values)) this.table.store(name, value);
  }

  defineFunctions(functions: Record<string, Invoke>): void {
    defineAll(this.vm, functions, this.table);
  }

  /** A name that the mod lacks is looked up among the globals. */
  inheritGlobals(): void {
    const { vm, libraries, table } = this;
    for (const name of libraries.names("modEnvironment")) {
      const module = libraries.find("modEnvironment", name) as string;
      if (module !== "_G") table.store(name, this.bind(module, name));
    }
    table.metatable = vm.table({ __index: vm.globals });
  }

  /**
   * It has only those globals, as they were before any mod, and from its game post-inits on the `late` ones.
   * The libraries' entries are made when they are first read.
   */
  shareGlobals(names: readonly string[], late: readonly Key[]): void {
    const { globals, libraries, table, mod } = this;
    for (const name of names) table.store(name, globals.unmodded(name));
    const settled = new Set<Key>();
    const sourceOf = (name: Key) => {
      if (mod.phase >= LoadPhase.Game && late.includes(name)) return "_G";
      return typeof name === "string" ? libraries.find("modEnvironment", name) : undefined;
    };
    const supply = (name: Key): Value => {
      const module = settled.has(name) ? undefined : sourceOf(name);
      if (module === undefined) return undefined;
      const value = module === "_G" ? globals.unmodded(name) : this.bind(module, name);
      table.store(name, value);
      return value;
    };
    const settle = (name: Key) => {
      if (sourceOf(name) !== undefined) settled.add(name);
      return false;
    };
    table.backing = onDemand({
      get: supply,
      set: settle,
      fill: () => [...libraries.names("modEnvironment"), ...late].forEach(supply),
      ignores: (name) => !late.includes(name),
    });
  }

  private bind(module: string, name: Key): Value {
    return native((...args) =>
      this.vm.call((this.modules.requireLibrary(module) as Table).peek(name), [this.table, ...args]),
    );
  }
}
