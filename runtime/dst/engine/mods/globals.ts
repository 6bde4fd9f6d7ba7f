// The game's rules for the global table.

import type { Bridge } from "../../../bridge/bridge.js";
import { asMod, LoadPhase } from "../../../mods/model/mod.js";
import type { Progress } from "../../../mods/model/progress.js";
import type { Journal } from "../../../mods/ownership/journal.js";
import type { Globals } from "../../../mods/scripting/globals.js";
import { native } from "../../../vm/functions.js";
import { checkString } from "../../../vm/library/arguments.js";
import { plainString } from "../../../vm/library/base.js";
import { checkKey } from "../../../vm/operations.js";
import { runningClosure } from "../../../vm/stack.js";
import type { Table } from "../../../vm/table.js";
import { NOTHING, type Value } from "../../../vm/values.js";
import type { Vm } from "../../../vm/vm.js";
import type { Entity } from "../entity.js";
import type { World } from "../world.js";

/** The game makes these after the main files have run, and some mods tell by that where they are running. */
const FRONT_END = ["TheFrontEnd", "TheCamera"];
const WORLD_FIELDS = { TheWorld: "root", ThePlayer: "player" } as const;

export function followWorld(globals: Globals, bridge: Bridge, world: World, progress: Progress): void {
  for (const [name, field] of Object.entries(WORLD_FIELDS)) {
    globals.declared.store(name, true);
    globals.live.set(name, {
      get: () => (progress.isWorldHidden ? undefined : bridge.toLua(world[field])),
      set(value) {
        const inst = bridge.toHost(value) as Entity | undefined;
        if (inst !== undefined && world.entities.get(inst.GUID) !== inst)
          throw bridge.vm.error(`${name} must be an entity`);
        if (inst || field === "player") world[field] = inst;
      },
    });
  }
}

export function hideFrontEnd(vm: Vm, globals: Globals, journal: Journal): void {
  const isInMainFile = () =>
    journal.activity.phase === LoadPhase.Main &&
    asMod(runningClosure(vm)?.prototype.chunk.owner) !== undefined;
  for (const name of FRONT_END) {
    const live = {
      /** In a field, where the collector finds it. */
      written: undefined as [Value] | undefined,
      get: (): Value => (isInMainFile() ? undefined : live.written ? live.written[0] : globals.load(name)),
      set(value: Value) {
        live.written = [value];
      },
    };
    globals.live.set(name, live);
  }
}

/** `global`. */
export function declareGlobals(vm: Vm, { declared }: Globals): Value {
  return native((...names) => {
    for (let at = 1; at <= names.length; at++) declared.set(checkString(vm, names, at), true);
    return NOTHING;
  });
}

/** Reading a name that was never declared raises, and so does creating one from inside a function. */
export function guardGlobals(vm: Vm, globals: Globals): void {
  const { declared } = globals;
  const read = (_: Value, key: Value) => {
    if (declared.get(key) !== undefined || !vm.frame.closure) return undefined;
    if (typeof key === "string" && FRONT_END.includes(key) && globals.has(key)) return undefined;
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
