import { type Invoke, native } from "../../vm/functions.js";
import { checkFunction, checkString } from "../../vm/library/arguments.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { isTruthy, NOTHING, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";
import type { ModConvention } from "../game/game.js";
import { LoadPhase, type Mod } from "../model/mod.js";
import type { Journal } from "../ownership/journal.js";
import type { UnloadHandlers } from "../ownership/unload-handlers.js";
import type { ModStores } from "../saves/mod-stores.js";
import type { Environment } from "../scripting/environment.js";
import type { FileSystem } from "../scripting/file-system.js";
import type { Modules } from "../scripting/modules.js";
import type { Configuration } from "./configuration.js";
import type { PostInits } from "./post-inits.js";

interface Parts {
  readonly vm: Vm;
  readonly faults: Faults;
  readonly journal: Journal;
  readonly files: FileSystem;
  readonly modules: Modules;
  readonly configuration: Configuration;
  readonly postInits: PostInits;
  readonly unloadHandlers: UnloadHandlers;
  readonly stores: ModStores;
  readonly convention: Pick<ModConvention, "furnish" | "isPlaceholder">;
}

/** What a mod has in its environment under any convention. */
export class ModFunctions {
  constructor(private readonly parts: Parts) {}

  furnish(environment: Environment): Table {
    const { modules, postInits, convention } = this.parts;
    const { mod, table } = environment;
    environment.define({
      modname: fromText(mod.id),
      modinfo: mod.manifest.info,
      ...modules.functionsFor(mod, table),
    });
    environment.defineFunctions({ ...this.ownFunctions(mod), ...this.postInitFunctions(mod) });
    convention.furnish(environment, {
      addPostInit: (kind, fn) => postInits.add(mod, kind, "", fn),
      addPostConstruct: (...args) => this.addPostConstruct(mod, ...args),
    });
    return table;
  }

  private ownFunctions(mod: Mod): Record<string, Invoke> {
    const { vm, files, configuration, stores, unloadHandlers } = this.parts;
    return {
      modimport(...args) {
        const path = toText(checkString(vm, args, 1));
        const found = files.findIn(mod, /\.lua$/i.test(path) ? path : `${path}.lua`);
        if (!found) throw vm.error(`modimport: there is no file '${fromText(path)}' in the mod's folder`);
        vm.call(vm.load(files.chunkOf(found), mod.environment));
        return NOTHING;
      },
      GetModConfigData: (name, isLocal) => configuration.value(mod, name, isTruthy(isLocal)),
      GetModSaveData: () => stores.open(mod),
      OnUnload: (...args) => void unloadHandlers.add(mod, checkFunction(vm, args, 1)),
      IsModReloading: () => mod.isReload,
      GetReloadData() {
        mod.reloadData ??= vm.table();
        return mod.reloadData;
      },
    };
  }

  private postInitFunctions(mod: Mod): Record<string, Invoke> {
    const { vm, postInits, journal, faults } = this.parts;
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
      AddPrefabPostInitAny: unnamed("any prefab"),
      AddComponentPostInit: named("component"),
      AddPrefabPostInit(...args) {
        if (journal.activity.phase <= LoadPhase.Prefabs) return named("prefab")(...args);
        const name = toText(checkString(vm, args, 1));
        return void faults.warn(
          `the post-init of "${name}" comes after prefabs are registered, and will never run`,
          mod,
        );
      },
      AddClassPostConstruct: (...args) =>
        void this.addPostConstruct(mod, checkString(vm, args, 1), checkFunction(vm, args, 2)),
    };
  }

  private addPostConstruct(mod: Mod, module: string, after: Value, globalName?: string): void {
    const { vm, modules, faults, journal, convention } = this.parts;
    if (!modules.exists(module, mod)) {
      journal.read(vm.loaded, module);
      mod.noteDormant("class", module, faults.runningLocation(mod));
      return;
    }
    const value = modules.require(module, mod);
    const type = (globalName === undefined ? undefined : vm.globals.get(globalName)) ?? value;
    if (!(type instanceof Table)) throw vm.error(`module '${module}' does not give a class`);
    if (convention.isPlaceholder?.(module, type))
      mod.noteDormant("class", module, faults.runningLocation(mod));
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
  }
}
