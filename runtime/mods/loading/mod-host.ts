import { InstanceBacking } from "../../bridge/instance-backing.js";
import { checkString, defineAll } from "../../vm/library/arguments.js";
import { tryLoading } from "../../vm/library/base.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { all, isTruthy, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { PrivateStore } from "../files/store.js";
import type { ActiveMods } from "../model/active-mods.js";
import type { Mod } from "../model/mod.js";
import type { Journal } from "../ownership/journal.js";
import type { FileSystem } from "../scripting/file-system.js";
import type { Modules } from "../scripting/modules.js";
import type { Configuration } from "./configuration.js";
import type { InstalledMods } from "./installed.js";

interface Parts {
  readonly vm: Vm;
  readonly active: ActiveMods;
  readonly installed: InstalledMods;
  readonly journal: Journal;
  readonly configuration: Configuration;
  readonly files: FileSystem;
  readonly store: PrivateStore;
  readonly modules: Modules;
}

/** The module `modhost`: the mods, their files and the store, for the host's own Lua. */
export function modHostModule(parts: Parts): Table {
  const { vm, active, journal, configuration, files, store, installed, modules } = parts;
  /** Whoever asks must be run again when the answer changes. */
  const withMod =
    (use: (mod: Mod, ...args: Value[]) => Value) =>
    (id: Value, ...args: Value[]) => {
      if (typeof id !== "string") return undefined;
      journal.activity.reads?.add(active.runs, id);
      const mod = active.find(toText(id));
      return mod && use(mod, ...args);
    };
  const runningInfo = withMod((mod) => mod.manifest.info);
  return defineAll(vm, {
    Ids() {
      journal.activity.reads?.add(active.membership, undefined);
      return vm.list(active.all.map(({ id }) => fromText(id)));
    },
    Name(id) {
      journal.activity.reads?.add(active.membership, id);
      return typeof id === "string" ? active.find(toText(id))?.manifest.name : undefined;
    },
    Info: (id) => runningInfo(id) ?? (typeof id === "string" ? installed.idleInfo(toText(id)) : undefined),
    Environment: withMod((mod) => mod.environment),
    Option: withMod((mod, name, isLocal) => configuration.value(mod, name, isTruthy(isLocal))),
    ReadSettings: withMod((mod) => void configuration.apply(mod)),
    Read: (...args) => store.read(checkString(vm, args, 1)),
    Write: (...args) =>
      store.write(checkString(vm, args, 1), args[1] === undefined ? undefined : checkString(vm, args, 2)),
    Resolve(...args) {
      const found = files.find(checkString(vm, args, 1));
      return found && files.pathOf(found);
    },
    /** The `_` of a native object, or nil for any other value. */
    Properties: (object) =>
      object instanceof Table && object.backing instanceof InstanceBacking
        ? object.backing.openProperties().table
        : undefined,
    HasModule: (...args) => modules.exists(checkString(vm, args, 1)),
    /** The function, a syntax error's message, or nil if there is no such file. */
    Load(...args) {
      const chunk = modules.findFile(checkString(vm, args, 1));
      const [fn, problem] = all(tryLoading(vm, () => chunk && vm.load(chunk, vm.globals)));
      return fn ?? problem;
    },
  });
}
