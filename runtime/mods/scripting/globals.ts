import { onDemand } from "../../bridge/backings.js";
import type { Slots } from "../../bridge/slots.js";
import { runningClosure } from "../../vm/stack.js";
import type { Table } from "../../vm/table.js";
import type { Key, Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { SCRIPT } from "../model/mod.js";
import type { Libraries } from "./libraries.js";
import type { Modules } from "./modules.js";

/** A global whose value is not kept in the table. */
export interface LiveGlobal {
  get(): Value;
  set(value: Value): void;
}

/** The global table: the names that load on demand, and those that follow the host. */
export class Globals {
  /** Globals that only scripts see. */
  readonly forScripts = new Map<Key, Value>();
  readonly live = new Map<Key, LiveGlobal>();
  /** The names that count as globals even while they are nil. As a watched table, it is undone with mods. */
  readonly declared: Table;
  private readonly requested = new Set<string>();

  constructor(
    private readonly vm: Vm,
    private readonly slots: Slots,
    private readonly libraries: Libraries,
    private readonly modules: Modules,
  ) {
    this.declared = vm.table();
    this.declared.watch();
    vm.globals.watch();
    vm.globals.backing = onDemand({
      get: (key) => this.supply(key),
      set: (key, value) => this.intercept(key, value),
      fill: () => this.supplyAll(),
      ignores: (key) => !this.live.has(key),
    });
  }

  has(name: string): boolean {
    return (
      this.declared.peek(name) !== undefined ||
      this.libraries.find("globals", name) !== undefined ||
      this.vm.globals.peek(name) !== undefined
    );
  }

  /** Runs the library's file that defines the global, if none has asked for that yet. */
  load(key: Key): Value {
    const module = typeof key === "string" ? this.libraries.find("globals", key) : undefined;
    if (module === undefined || this.requested.has(module)) return undefined;
    this.requested.add(module);
    try {
      this.modules.requireLibrary(module);
    } catch (error) {
      // The limit or the mod that stopped it may be gone when it is next asked for.
      this.requested.delete(module);
      throw error;
    }
    return this.vm.globals.peek(key);
  }

  /** What the global was before any mod wrote it. */
  unmodded(key: Key): Value {
    const value = this.vm.globals.peek(key);
    return this.slots.find(this.vm.globals, key)?.base.value ?? value;
  }

  private supply(key: Key): Value {
    const live = this.live.get(key);
    if (live) return live.get();
    if (!this.forScripts.has(key)) return this.load(key);
    return runningClosure(this.vm)?.prototype.chunk.owner === SCRIPT ? this.forScripts.get(key) : undefined;
  }

  /** Lua that lists the globals must find those that nothing has asked for yet. */
  private supplyAll(): void {
    const { vm, libraries } = this;
    if (runningClosure(vm)) for (const name of libraries.names("globals")) vm.globals.peek(name);
  }

  private intercept(key: Key, value: Value): boolean {
    // A name stays declared when it is set to nil, and so does one that the host put there.
    if (value === undefined && !this.isUndoing(key)) this.declared.store(key, true);
    const live = this.live.get(key);
    live?.set(value);
    return live !== undefined;
  }

  private isUndoing(key: Key): boolean {
    const slot = this.slots.find(this.vm.globals, key);
    return slot !== undefined && slot.top === slot.base;
  }
}
