import type { Bridge } from "../../bridge/bridge.js";
import { isRecord } from "../../declarations/tables.js";
import type { LuaError } from "../../vm/errors.js";
import { fromBytes, fromText } from "../../vm/text.js";
import { dataToHost, evaluateData, type OptionValues } from "../model/data.js";
import type { ModLayout } from "../model/layout.js";
import { SCRIPT } from "../model/mod.js";
import { ModError } from "../reports/mod-error.js";

/** Switches and option values, by mod id. */
export type ModConfig = Readonly<
  Record<string, { readonly enabled?: boolean; readonly configuration_options?: OptionValues }>
>;

/** Reads a configuration that is written in Lua. Throws a `ModError` that names `file`. */
export function parseConfig(
  { vm, faults }: Bridge,
  { reservedConfigKeys = [] }: ModLayout,
  content: string | Uint8Array,
  file: string,
): ModConfig {
  const fail = (reason: string) => new ModError({ code: "file", file, reason });
  let config: unknown;
  try {
    const value = evaluateData(
      vm,
      typeof content === "string" ? fromText(content) : fromBytes(content),
      file,
      SCRIPT,
    );
    config = vm.enter(SCRIPT, "loadMs", () => dataToHost(vm, value));
  } catch (error) {
    throw faults.toHost(error as LuaError);
  }
  if (!isRecord(config))
    throw fail('it must return a table by mod, such as { ["my-mod"] = { enabled = true } }');
  const entries = Object.entries(config).filter(([id]) => !reservedConfigKeys.includes(id));
  for (const [id, entry] of entries) {
    if (!isRecord(entry))
      throw fail(`the entry for "${id}" must be a table with enabled or configuration_options`);
    if (!isRecord(entry.configuration_options ?? {}))
      throw fail(`configuration_options of "${id}" must map names to values`);
  }
  return Object.fromEntries(entries) as ModConfig;
}

export function entryFor(layout: ModLayout, config: ModConfig, id: string): ModConfig[string] | undefined {
  const key = [id, layout.configAlias?.(id)].find(
    (name) => name !== undefined && Object.hasOwn(config, name),
  );
  return key === undefined ? undefined : config[key];
}
