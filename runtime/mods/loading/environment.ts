import { onDemand } from "../../bridge/backings.js";
import { type Invoke, native } from "../../vm/functions.js";
import { checkFunction, checkString, defineAll } from "../../vm/library/arguments.js";
import { plainString } from "../../vm/library/base.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { isTruthy, type Key, NOTHING, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import { MODS_ROOT } from "../files/file-system.js";
import { type Mod, Phase } from "../mod.js";
import { optionValue } from "./configuration.js";

export const SHARED_GLOBALS = [
  "pairs",
  "ipairs",
  "print",
  "math",
  "table",
  "type",
  "string",
  "tostring",
  "require",
  "AddHook",
];

/** These join the environment just before the game post-inits. */
const LATE_GLOBALS: readonly Key[] = ["TheFrontEnd", "TheGlobalInstance", "TheSim", "Point"];

/** A plain table, as in the game, whose entries from the stock game are made when they are first read. */
export function makeEnvironment(core: Core, mod: Mod): Table {
  const { vm, stock } = core;
  const environment = vm.table({
    GLOBAL: vm.globals,
    modname: fromText(mod.id),
    MODROOT: fromText(`${MODS_ROOT}${mod.id}/`),
    modinfo: mod.manifest.info,
    postinitfns: vm.table(),
    postinitdata: vm.table(),
  });
  environment.store("env", environment);
  for (const name of SHARED_GLOBALS) environment.store(name, unmodded(core, name));
  for (const part of [ownFunctions, postInitFunctions, classFunctions])
    defineAll(vm, part(core, mod), environment);
  const settled = new Set<Key>();
  const sourceOf = (name: Key) => {
    if (mod.hasFrontEnd && LATE_GLOBALS.includes(name)) return "_G";
    return typeof name === "string" ? stock.find("modEnvironment", name) : undefined;
  };
  const supply = (name: Key): Value => {
    const module = settled.has(name) ? undefined : sourceOf(name);
    if (module === undefined) return undefined;
    const value = module === "_G" ? unmodded(core, name) : bind(core, environment, module, name);
    environment.store(name, value);
    return value;
  };
  const settle = (name: Key) => {
    if (sourceOf(name) !== undefined) settled.add(name);
    return false;
  };
  environment.backing = onDemand({
    get: supply,
    set: settle,
    fill: () => [...stock.names("modEnvironment"), ...LATE_GLOBALS].forEach(supply),
    ignores: (name) => !LATE_GLOBALS.includes(name),
  });
  return environment;
}

/** The game makes every environment before any mod runs. */
function unmodded({ vm, bridge }: Core, name: Key): Value {
  const value = vm.globals.peek(name);
  return bridge.slots.find(vm.globals, name)?.base.value ?? value;
}

function bind({ vm, modules }: Core, environment: Table, module: string, name: Key): Value {
  return native((...args) =>
    vm.call((modules.requireStock(module) as Table).peek(name), [environment, ...args]),
  );
}

function ownFunctions(core: Core, mod: Mod): Record<string, Invoke> {
  const { vm, files, faults } = core;
  const complain = (message: Value) =>
    faults.warn(toText(plainString(vm, message ?? "assertion failed!")), mod);
  return {
    modimport(...args) {
      const path = toText(checkString(vm, args, 1));
      const found = files.findIn(mod, /\.lua$/i.test(path) ? path : `${path}.lua`);
      if (!found) throw vm.error(`modimport: there is no file '${fromText(path)}' in the mod's folder`);
      vm.call(vm.load(files.chunkOf(found), mod.environment));
      return NOTHING;
    },
    GetModConfigData: (name, isLocal) => optionValue(mod, name, isTruthy(isLocal)),
    moderror: (message) => void complain(message),
    modassert(test, message) {
      if (!isTruthy(test)) complain(message);
      return test;
    },
    AddReplicableComponent: (...args) => void core.replicated.set(checkString(vm, args, 1), true),
    GetModSaveData: () => core.shelf.open(mod),
    IsModReloading: () => mod.isReload,
    GetReloadData() {
      mod.reloadData ??= vm.table();
      return mod.reloadData;
    },
  };
}

function postInitFunctions({ vm, postInits, journal, faults }: Core, mod: Mod): Record<string, Invoke> {
  const unnamed =
    (kind: string): Invoke =>
    (...args) =>
      void postInits.add(mod, kind, "", checkFunction(vm, args, 1));
  const named =
    (kind: string): Invoke =>
    (...args) =>
      void postInits.add(mod, kind, checkString(vm, args, 1), checkFunction(vm, args, 2));
  return {
    AddGamePostInit: unnamed("game"),
    AddSimPostInit: unnamed("sim"),
    AddPlayerPostInit: unnamed("player"),
    AddPrefabPostInitAny: unnamed("any prefab"),
    AddComponentPostInit: named("component"),
    AddPrefabPostInit(...args) {
      if (journal.activity.phase <= Phase.Prefabs) return named("prefab")(...args);
      const name = toText(checkString(vm, args, 1));
      return void faults.warn(
        `the post-init of "${name}" comes after prefabs are registered, and will never run`,
        mod,
      );
    },
  };
}

function classFunctions({ vm, modules, faults, journal }: Core, mod: Mod): Record<string, Invoke> {
  const postConstruct = (module: string, after: Value, globalName?: string) => {
    if (!modules.exists(module)) {
      journal.read(vm.loaded, module);
      modules.noteAbsent(mod, module);
      return NOTHING;
    }
    const value = modules.require(module);
    const type = (globalName === undefined ? undefined : vm.globals.get(globalName)) ?? value;
    if (!(type instanceof Table)) throw vm.error(`module '${module}' does not give a class`);
    if (modules.isOutline(module, type)) modules.noteAbsent(mod, module);
    const original = type.get("_ctor");
    const construct = (...args: Value[]) => {
      if (original !== undefined) vm.call(original, args);
      try {
        vm.enter(mod, "callbackMs", () => vm.call(after, args));
      } catch (error) {
        faults.report(vm.caught(error), `a post-construct of "${toText(module)}"`);
      }
      return NOTHING;
    };
    type.set("_ctor", native(construct, original, after));
    // What depends on the class may have found it without constructing one yet.
    journal.mark(mod, vm.loaded, module);
    return NOTHING;
  };
  return {
    AddClassPostConstruct: (...args) => postConstruct(checkString(vm, args, 1), checkFunction(vm, args, 2)),
    AddGlobalClassPostConstruct: (...args) =>
      postConstruct(checkString(vm, args, 1), checkFunction(vm, args, 3), checkString(vm, args, 2)),
  };
}
