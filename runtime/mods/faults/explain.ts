import type { Bridge } from "../../bridge/bridge.js";
import { plainCopy } from "../../bridge/copy.js";
import { LUA_ERROR, type LuaError, type MissingName, type StackEntry } from "../../vm/errors.js";
import { plainString } from "../../vm/library/base.js";
import { shortSource } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { typeName } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { WorldLimitError } from "../../world/limits.js";
import { displayText } from "../files/decoding.js";
import { hookingMods } from "../inspection/chains.js";
import type { SlotNames } from "../inspection/names.js";
import { asMod, locate } from "../model/mod.js";
import { ModError } from "../reports/mod-error.js";
import { culpritOf, entriesOf } from "./culprit.js";

const MAX_REASON = 2000;
const MAX_SOURCE_LINE = 200;

function textOf(vm: Vm, { value, limit }: LuaError): string {
  const message = value instanceof Table ? value.peek("message") : value;
  if (typeof message !== "string" && typeof message !== "number")
    return `(error object is a ${typeName(value)} value)`;
  const text = plainString(vm, message).slice(0, MAX_REASON);
  const setting = limit === "callDepth" || limit === "nesting" ? limit : undefined;
  return setting ? `${text} (limits.${setting} is ${vm.limits[setting]})` : text;
}

function valueFor(bridge: Bridge, error: LuaError): unknown {
  const value = bridge.toHost(error.value);
  try {
    return plainCopy(bridge, value);
  } catch {
    return value;
  }
}

function sourceLine({ chunk, line }: StackEntry): string | undefined {
  const text = chunk.text.split(/\r\n|\n\r|\r|\n/, line)[line - 1]?.trimEnd();
  if (!text) return undefined;
  return displayText(text.slice(0, MAX_SOURCE_LINE)) + (text.length > MAX_SOURCE_LINE ? "…" : "");
}

function chainsOf(names: SlotNames, entries: StackEntry[]) {
  const running = new Set(entries.map(({ closure }) => closure));
  const mods = new Set(entries.map(({ chunk }) => asMod(chunk.owner)));
  const layers = [...mods].flatMap((mod) => mod?.allLayers() ?? []);
  const slots = new Set(layers.filter(({ value }) => value && running.has(value)).map(({ slot }) => slot));
  return [...slots].flatMap((slot) => {
    const hooking = hookingMods(slot);
    return hooking.length > 1 ? [{ name: names.snapshot()(slot), mods: hooking }] : [];
  });
}

/** The error as a person must read it: at the line of the mod that is to blame. */
export function explain(
  error: LuaError,
  bridge: Bridge,
  names: SlotNames,
  suggest: (missing: MissingName) => string | undefined,
): ModError {
  const entries = entriesOf(error);
  const culprit = culpritOf(error);
  const text = textOf(bridge.vm, error);
  const prefixOf = (entry: StackEntry) =>
    `${shortSource(entry.chunk.source, entry === error.syntax ? 80 : 60)}:${entry.line}: `;
  const named = entries.find((entry) => text.startsWith(prefixOf(entry)));
  const isOwn = ({ chunk }: StackEntry) =>
    chunk.file !== undefined && (culprit ? chunk.owner === culprit : chunk.owner);
  const place =
    named && isOwn(named) ? named : (entries.find(isOwn) ?? (culprit ? undefined : (named ?? entries[0])));
  const { cause, missing } = error;
  const limit = cause instanceof WorldLimitError ? cause.setting : error.limit;
  const isHostError = cause !== undefined;
  const explained = new ModError({
    ...(place && locate(place)),
    mod: culprit?.id,
    code: limit ? "limit" : error.syntax ? "syntax" : isHostError ? "host" : "runtime",
    reason: displayText(named && named === place ? text.slice(prefixOf(named).length) : text),
    frames: (error.stack ?? []).map((entry) => ({
      ...locate(entry),
      name: entry.name && displayText(entry.name),
    })),
    sourceLine: place && sourceLine(place),
    suggestion: missing && suggest(missing),
    missing: missing && { kind: missing.kind, name: displayText(missing.name) },
    chains: chainsOf(names, entries),
    limit,
    ...(typeof error.value !== "string" && { value: valueFor(bridge, error) }),
    cause,
  });
  return Object.defineProperty(explained, LUA_ERROR, { value: error });
}
