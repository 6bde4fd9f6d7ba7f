import { InstanceBacking } from "../../bridge/instance-backing.js";
import { checkString, defineAll } from "../../vm/library/arguments.js";
import { tryLoading } from "../../vm/library/base.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { all, isTruthy, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import type { Mod } from "../mod.js";
import { findChunk } from "../scripting/package.js";
import { optionValue, settingsKey } from "./configuration.js";

/** The module `modhost`: what the game's mod index, file functions and persistent strings stand on. */
export function modHostModule(core: Core): Table {
  const { vm, lineup, journal, configuration, files, store } = core;
  /** Whoever asks must be run again when the answer changes. */
  const withMod =
    (use: (mod: Mod, ...args: Value[]) => Value) =>
    (id: Value, ...args: Value[]) => {
      if (typeof id !== "string") return undefined;
      journal.activity.reads?.add(core.instances, id);
      const mod = lineup.find(toText(id));
      return mod && use(mod, ...args);
    };
  const runningInfo = withMod((mod) => mod.manifest.info);
  return defineAll(vm, {
    Ids() {
      journal.activity.reads?.add(core.roster, undefined);
      return vm.list(lineup.mods.map(({ id }) => fromText(id)));
    },
    Name(id) {
      journal.activity.reads?.add(core.roster, id);
      return typeof id === "string" ? lineup.find(toText(id))?.manifest.name : undefined;
    },
    Info: (id) => runningInfo(id) ?? (typeof id === "string" ? lineup.idleInfo(toText(id)) : undefined),
    Environment: withMod((mod) => mod.environment),
    Option: withMod((mod, name, isLocal) => optionValue(mod, name, isTruthy(isLocal))),
    SettingsKey: withMod((mod, isClient) => settingsKey(mod, isTruthy(isClient))),
    ReadSettings: withMod((mod) => void configuration.apply(mod)),
    WriteSettings: withMod((mod, records, isClient) => configuration.save(mod, records, isTruthy(isClient))),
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
    HasModule: (...args) => core.modules.exists(checkString(vm, args, 1)),
    /** The function, a syntax error's message, or nil if there is no such file. */
    Load(...args) {
      const chunk = findChunk(core, checkString(vm, args, 1));
      const [fn, problem] = all(tryLoading(vm, () => chunk && vm.load(chunk, vm.globals)));
      return fn ?? problem;
    },
  });
}
