import type { Table } from "../../vm/table.js";
import { toText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { displayText } from "../files/decoding.js";
import { type Data, dataToHost } from "../model/data.js";
import { optionsOf, tablesIn } from "../model/manifest.js";
import type { Mod } from "../model/mod.js";
import type { Configuration } from "./configuration.js";

export interface ModOption {
  readonly name: string;
  readonly label: string;
  readonly hover: string;
  readonly default: Data | undefined;
  readonly value: Data | undefined;
  /** A row with fewer than two is a heading. */
  readonly choices: readonly { readonly description: string; readonly data: Data | undefined }[];
}

/** A manifest as people read it. */
export interface ModDescription {
  readonly name: string;
  readonly description: string;
  readonly author: string;
  readonly version: string;
  readonly priority: number;
  readonly options: readonly ModOption[];
}

export function describeMod(vm: Vm, configuration: Configuration, mod: Mod): ModDescription {
  const { info, name, priority } = mod.manifest;
  const text = (table: Table, field: string) => {
    const value = table.peek(field);
    return typeof value === "string" || typeof value === "number" ? displayText(String(value)) : "";
  };
  const data = (value: Value) => {
    try {
      return vm.enter(mod, "callbackMs", () => dataToHost(vm, value));
    } catch {
      return undefined;
    }
  };
  return {
    name: displayText(name),
    description: text(info, "description"),
    author: text(info, "author"),
    version: text(info, "version"),
    priority,
    options: optionsOf(info).map((option) => ({
      name: toText(String(option.peek("name") ?? "")),
      label: text(option, "label") || text(option, "name"),
      hover: text(option, "hover"),
      default: data(option.peek("default")),
      value: data(configuration.value(mod, option.peek("name"))),
      choices: tablesIn(option.peek("options")).map((choice) => ({
        description: text(choice, "description"),
        data: data(choice.peek("data")),
      })),
    })),
  };
}
