import { onDemand } from "../../bridge/backings.js";
import type { Entity } from "../../dst/engine/entity.js";
import { native } from "../../vm/functions.js";
import { checkString } from "../../vm/library/arguments.js";
import { plainString } from "../../vm/library/base.js";
import { checkKey } from "../../vm/operations.js";
import { runningClosure } from "../../vm/stack.js";
import type { Table } from "../../vm/table.js";
import { type Key, NOTHING, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import { asMod, Phase } from "../mod.js";

/** The game makes these after the main files have run, and some mods tell by that where they are running. */
const FRONT_END: readonly Key[] = ["TheFrontEnd", "TheCamera"];

/** The global table: its guard, the names that load on demand, and those that follow the world. */
export class Globals {
  /** Main files run before there is a world. In a reload, they must think so too. */
  isWorldHidden = false;
  /** Globals that only scripts see. */
  readonly forScripts = new Map<Key, Value>();
  private readonly declared: Table;
  private readonly frontEnd = new Map<Key, Value>();
  private readonly requested = new Set<string>();

  constructor(private readonly core: Core) {
    const { vm } = core;
    this.declared = vm.table({ TheWorld: true, ThePlayer: true });
    this.declared.watch();
    vm.globals.watch();
    vm.globals.backing = onDemand({
      get: (key) => this.supply(key),
      set: (key, value) => this.intercept(key, value),
      fill: () => this.supplyAll(),
      ignores: (key) => key !== "TheWorld" && key !== "ThePlayer" && !FRONT_END.includes(key),
    });
    const declare = (...names: Value[]) => {
      for (let at = 1; at <= names.length; at++) this.declared.set(checkString(vm, names, at), true);
      return NOTHING;
    };
    vm.globals.store("global", native(declare));
    vm.globals.store("POPULATING", false);
  }

  has(name: string): boolean {
    const { vm, stock } = this.core;
    return (
      this.declared.peek(name) !== undefined ||
      stock.find("globals", name) !== undefined ||
      vm.globals.peek(name) !== undefined
    );
  }

  isBookkeeping(table: Table): boolean {
    return table === this.declared;
  }

  /** Reading a name that was never declared raises, and so does creating one from inside a function. */
  guard(): void {
    const { vm } = this.core;
    const { declared } = this;
    const read = (_: Value, key: Value) => {
      if (declared.get(key) !== undefined || !vm.frame.closure) return undefined;
      if (typeof key === "string" && FRONT_END.includes(key) && this.has(key)) return undefined;
      const name = plainString(vm, key);
      const error = vm.error(`variable '${name}' is not declared`);
      error.missing = { kind: "global", name, holder: vm.globals };
      throw error;
    };
    const write = (table: Value, key: Value, value: Value) => {
      const isInFunction = (vm.frame.closure?.prototype.firstLine ?? 0) > 0;
      if (declared.get(key) === undefined) {
        if (isInFunction) throw vm.error(`assign to undeclared variable '${plainString(vm, key)}'`);
        declared.set(checkKey(vm, key), true);
      }
      (table as Table).set(checkKey(vm, key), value);
      return NOTHING;
    };
    vm.globals.metatable = vm.table({
      __index: native(read),
      __newindex: native(write),
      __declared: declared,
    });
  }

  private supply(key: Key): Value {
    const { world, bridge, vm, stock, modules, scriptOwner } = this.core;
    if (key === "TheWorld") return this.isWorldHidden ? undefined : bridge.toLua(world.root);
    if (key === "ThePlayer") return this.isWorldHidden ? undefined : bridge.toLua(world.player);
    if (this.forScripts.has(key)) {
      return runningClosure(vm)?.prototype.chunk.owner === scriptOwner ? this.forScripts.get(key) : undefined;
    }
    if (FRONT_END.includes(key) && this.isInMainFile()) return undefined;
    if (this.frontEnd.has(key)) return this.frontEnd.get(key);
    const module = typeof key === "string" ? stock.find("globals", key) : undefined;
    if (module === undefined || this.requested.has(module)) return undefined;
    this.requested.add(module);
    try {
      modules.requireStock(module);
    } catch (error) {
      // The limit or the mod that stopped it may be gone when it is next asked for.
      this.requested.delete(module);
      throw error;
    }
    return vm.globals.peek(key);
  }

  /** Lua that lists the globals must find those that nothing has asked for yet. */
  private supplyAll(): void {
    const { vm, stock } = this.core;
    if (runningClosure(vm)) for (const name of stock.names("globals")) vm.globals.peek(name);
  }

  private isInMainFile(): boolean {
    const { vm, journal } = this.core;
    return (
      journal.activity.phase === Phase.Main && asMod(runningClosure(vm)?.prototype.chunk.owner) !== undefined
    );
  }

  private intercept(key: Key, value: Value): boolean {
    const { world, bridge } = this.core;
    // A name stays declared when it is set to nil, and so does one that the host put there.
    if (value === undefined && !this.isUndoing(key)) this.declared.store(key, true);
    if (FRONT_END.includes(key)) return Boolean(this.frontEnd.set(key, value));
    if (key !== "TheWorld" && key !== "ThePlayer") return false;
    const inst = bridge.toHost(value) as Entity | undefined;
    if (inst !== undefined && world.entities.get(inst.GUID) !== inst)
      throw this.core.vm.error(`${key} must be an entity`);
    if (key === "ThePlayer") world.player = inst;
    else if (inst) world.root = inst;
    return true;
  }

  private isUndoing(key: Key): boolean {
    const slot = this.core.bridge.slots.find(this.core.vm.globals, key);
    return slot !== undefined && slot.top === slot.base;
  }
}
