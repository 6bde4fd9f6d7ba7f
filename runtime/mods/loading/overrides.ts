import { isRecord } from "../../declarations/tables.js";
import type { LuaError } from "../../vm/errors.js";
import { fromBytes, fromText } from "../../vm/text.js";
import type { Core } from "../core.js";
import { ModError } from "../faults/mod-error.js";
import type { OptionValues } from "./configuration.js";
import { dataToHost, evaluateData } from "./data.js";

/** What `modoverrides.lua` holds, by mod id. */
export type ModConfig = Readonly<
  Record<string, { readonly enabled?: boolean; readonly configuration_options?: OptionValues }>
>;

/** Reads a `modoverrides.lua`. Throws a `ModError` that names `file`. */
export function parseConfig(
  { vm, faults, scriptOwner }: Core,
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
      scriptOwner,
    );
    config = vm.enter(scriptOwner, "loadMs", () => dataToHost(vm, value));
  } catch (error) {
    throw faults.toHost(error as LuaError);
  }
  if (!isRecord(config))
    throw fail('it must return a table by mod, such as { ["my-mod"] = { enabled = true } }');
  const entries = Object.entries(config).filter(([id]) => id !== "client_mods_disabled");
  for (const [id, entry] of entries) {
    if (!isRecord(entry))
      throw fail(`the entry for "${id}" must be a table with enabled or configuration_options`);
    if (!isRecord(entry.configuration_options ?? {}))
      throw fail(`configuration_options of "${id}" must map names to values`);
  }
  return Object.fromEntries(entries) as ModConfig;
}

/** A bare Workshop id stands for its folder. */
export function entryFor(config: ModConfig, id: string): ModConfig[string] | undefined {
  const key = [id, /^workshop-(\d+)$/.exec(id)?.[1]].find(
    (name) => name !== undefined && Object.hasOwn(config, name),
  );
  return key === undefined ? undefined : config[key];
}
