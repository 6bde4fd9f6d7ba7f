import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";
import type { ModConvention } from "../game/game.js";
import { type Data, dataToHost, dataToLua, type OptionValues } from "../model/data.js";
import { optionsOf, tablesIn } from "../model/manifest.js";
import type { Mod } from "../model/mod.js";
import { closest } from "../reports/closest.js";

/** Gives the options their values: the defaults, then saved settings, then the host's. */
export class Configuration {
  /** The host's values, by mod. */
  readonly overrides = new Map<string, OptionValues>();

  constructor(
    private readonly vm: Vm,
    private readonly faults: Faults,
    private readonly convention: Pick<ModConvention, "restoreSettings" | "settingFields">,
  ) {}

  /** `GetModConfigData`. */
  value(mod: Mod, name: Value, isLocal = false): Value {
    const option = optionsOf(mod.manifest.info).find((record) => record.get("name") === name);
    const outranking = this.convention.settingFields?.[isLocal ? "local" : "host"];
    return option?.get(outranking) ?? option?.get("saved") ?? option?.get("default");
  }

  apply(mod: Mod): void {
    this.convention.restoreSettings?.(mod);
    const { vm, faults } = this;
    const options = optionsOf(mod.manifest.info);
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
        for (const outranked of Object.values(this.convention.settingFields ?? {}))
          option.store(outranked, undefined);
      }
    }
  }

  /** Faults of `configuration_options` that do not stop the mod. */
  problemsOf(mod: Mod): string[] {
    const declared = mod.manifest.info.peek("configuration_options");
    if (declared !== undefined && !(declared instanceof Table)) return ["configuration_options is no table"];
    const seen = new Set<Value>();
    return optionsOf(mod.manifest.info).flatMap((option, at) => {
      const name = option.peek("name");
      const choices = this.choicesOf(option).map((choice) => JSON.stringify(choice));
      // A row with a single choice is a heading.
      if (choices.length < 2) return [];
      if (typeof name !== "string") return [`option ${at + 1} has no name`];
      const fallback = JSON.stringify(dataToHost(this.vm, option.peek("default")));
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
    return tablesIn(option.peek("options")).map((choice) => dataToHost(this.vm, choice.peek("data")));
  }
}
