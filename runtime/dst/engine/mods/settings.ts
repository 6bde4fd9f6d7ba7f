import type { Faults } from "../../../mods/faults/faults.js";
import type { PrivateStore } from "../../../mods/files/store.js";
import { dataToSource, evaluateData } from "../../../mods/model/data.js";
import { MANIFEST, optionsOf, tablesIn } from "../../../mods/model/manifest.js";
import type { Mod } from "../../../mods/model/mod.js";
import type { LuaError } from "../../../vm/errors.js";
import { checkString, checkTable, defineAll } from "../../../vm/library/arguments.js";
import type { Table } from "../../../vm/table.js";
import { fromText, toText } from "../../../vm/text.js";
import { isTruthy, type Value } from "../../../vm/values.js";
import type { Vm } from "../../../vm/vm.js";

export const SETTING_FIELDS = { host: "saved_server", local: "saved_client" };

function keyOf(id: string, info: Table, isClient: boolean): string {
  const hasOwnCopy = isClient && !isTruthy(info.peek("client_only_mod"));
  return `mod_config_data/modconfiguration_${id}${hasOwnCopy ? "_CLIENT" : ""}`;
}

/** Option values in the store, under the game's names for its files. */
export class Settings {
  constructor(
    private readonly vm: Vm,
    private readonly store: PrivateStore,
    private readonly faults: Faults,
  ) {}

  restore(mod: Mod, isClient: boolean): void {
    const { vm, store, faults } = this;
    const { info } = mod.manifest;
    const key = keyOf(fromText(mod.id), info, isClient);
    const bytes = store.read(key)?.replace(/^KLEI +\d /, "");
    if (bytes === undefined) return;
    let saved: Value;
    try {
      saved = evaluateData(vm, bytes, toText(key), mod);
    } catch (error) {
      const { reason } = faults.toHost(error as LuaError);
      faults.warn(`its saved settings in ${toText(key)} are ignored: ${reason}`, mod, {
        mod: mod.id,
        file: MANIFEST,
      });
      return;
    }
    if (info.peek("configuration_options") === undefined) info.store("configuration_options", saved);
    const values = new Map(tablesIn(saved).map((record) => [record.peek("name"), record.peek("saved")]));
    for (const option of optionsOf(info)) {
      const value = values.get(option.peek("name"));
      if (value === undefined) continue;
      for (const field of ["saved", SETTING_FIELDS[isClient ? "local" : "host"]]) option.store(field, value);
    }
  }

  /** The module `modhost/settings`, for the game's mod index. A mod's file of the same name would shadow it. */
  module(): Table {
    const { vm, store } = this;
    return defineAll(vm, {
      Key: (...args) => keyOf(checkString(vm, args, 1), checkTable(vm, args, 2), isTruthy(args[2])),
      /** Writes the `saved` of each record. Returns why not, if it cannot. */
      Write(...args) {
        const kept = tablesIn(args[1]).map((record) =>
          vm.table({ name: record.get("name"), saved: record.get("saved") }),
        );
        return store.write(checkString(vm, args, 1), `return ${dataToSource(vm, vm.list(kept))}\n`);
      },
    });
  }
}
