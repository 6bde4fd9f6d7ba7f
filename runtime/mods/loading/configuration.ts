import type { LuaError } from "../../vm/errors.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { isTruthy, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import { closest } from "../faults/suggestions.js";
import type { Mod } from "../mod.js";
import { type Data, dataToHost, dataToLua, dataToSource, evaluateData } from "./data.js";
import { MANIFEST, tablesIn } from "./manifest.js";

export type OptionValues = Readonly<Record<string, Data | undefined>>;

export function optionsOf(mod: Mod): Table[] {
  return tablesIn(mod.manifest.info.get("configuration_options"));
}

/** `GetModConfigData`. */
export function optionValue(mod: Mod, name: Value, isLocal = false): Value {
  const option = optionsOf(mod).find((record) => record.get("name") === name);
  return (
    option?.get(isLocal ? "saved_client" : "saved_server") ?? option?.get("saved") ?? option?.get("default")
  );
}

export function settingsKey(mod: Mod, isClient: boolean): string {
  const hasOwnCopy = isClient && !isTruthy(mod.manifest.info.peek("client_only_mod"));
  return fromText(`mod_config_data/modconfiguration_${mod.id}${hasOwnCopy ? "_CLIENT" : ""}`);
}

/** Gives the options their values: the defaults, then saved settings, then the host's. */
export class Configuration {
  /** The host's values, by mod. */
  readonly overrides = new Map<string, OptionValues>();

  constructor(private readonly core: Core) {}

  apply(mod: Mod): void {
    for (const isClient of [false, true]) this.applySaved(mod, isClient);
    const { vm, faults } = this.core;
    const options = optionsOf(mod);
    const names = options.map((option) => option.peek("name")).filter((name) => typeof name === "string");
    for (const [name, value] of Object.entries(this.overrides.get(mod.id) ?? {})) {
      const named = options.filter((option) => option.peek("name") === fromText(name));
      const warn = (message: string) => faults.warn(message, mod, { mod: mod.id });
      if (value === undefined) continue;
      if (!named[0]) {
        const similar = closest(name, names.map(toText));
        warn(`the override "${name}" names no option${similar ? `; did you mean "${similar}"?` : ""}`);
        continue;
      }
      const offered = this.choicesOf(named[0]).map((choice) => JSON.stringify(choice));
      if (offered.length > 0 && !offered.includes(JSON.stringify(value))) {
        const some = offered.length > 12 ? [...offered.slice(0, 12), "…"] : offered;
        warn(`the override of "${name}" is ${JSON.stringify(value)}, which is not among ${some.join(", ")}`);
      }
      for (const option of named) {
        option.store("saved", dataToLua(vm, value));
        for (const outranked of ["saved_server", "saved_client"]) option.store(outranked, undefined);
      }
    }
  }

  /** Writes the `saved` of each record. Returns why not, if it cannot. */
  save(mod: Mod, records: Value, isClient: boolean): string | undefined {
    const { vm, store } = this.core;
    const kept = tablesIn(records).map((record) =>
      vm.table({ name: record.get("name"), saved: record.get("saved") }),
    );
    return store.write(settingsKey(mod, isClient), `return ${dataToSource(vm, vm.list(kept))}\n`);
  }

  /** Faults of `configuration_options` that the game passes over. */
  problemsOf(mod: Mod): string[] {
    const declared = mod.manifest.info.peek("configuration_options");
    if (declared !== undefined && !(declared instanceof Table)) return ["configuration_options is no table"];
    const seen = new Set<Value>();
    return optionsOf(mod).flatMap((option, at) => {
      const name = option.peek("name");
      const choices = this.choicesOf(option).map((choice) => JSON.stringify(choice));
      // A row with a single choice is a heading.
      if (choices.length < 2) return [];
      if (typeof name !== "string") return [`option ${at + 1} has no name`];
      const fallback = JSON.stringify(dataToHost(this.core.vm, option.peek("default")));
      const problem = seen.has(name)
        ? "is declared twice"
        : choices.includes(fallback)
          ? undefined
          : "has a default that is none of its choices";
      seen.add(name);
      return problem ? [`the option "${toText(name)}" ${problem}`] : [];
    });
  }

  private choicesOf(option: Table): (Data | undefined)[] {
    return tablesIn(option.peek("options")).map((choice) => dataToHost(this.core.vm, choice.peek("data")));
  }

  private applySaved(mod: Mod, isClient: boolean): void {
    const { vm, store, faults } = this.core;
    const key = settingsKey(mod, isClient);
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
    const { info } = mod.manifest;
    if (info.peek("configuration_options") === undefined) info.store("configuration_options", saved);
    const values = new Map(tablesIn(saved).map((record) => [record.peek("name"), record.peek("saved")]));
    for (const option of optionsOf(mod)) {
      const value = values.get(option.peek("name"));
      if (value === undefined) continue;
      for (const field of ["saved", isClient ? "saved_client" : "saved_server"]) option.store(field, value);
    }
  }
}
