import { FatalError, LUA_ERROR, type LuaError, type StackEntry } from "../../vm/errors.js";
import { plainString } from "../../vm/library/base.js";
import { shortSource } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { typeName } from "../../vm/values.js";
import { WorldLimitError } from "../../world/limits.js";
import type { Core } from "../core.js";
import { displayText } from "../files/decoding.js";
import { asMod, type Mod } from "../mod.js";
import { hookingMods, slotName } from "../ownership/inspection.js";
import { type Location, ModError } from "./mod-error.js";
import { suggest } from "./suggestions.js";

const MAX_REASON = 2000;
const MAX_SOURCE_LINE = 200;

function entriesOf({ syntax, stack = [] }: LuaError): StackEntry[] {
  return syntax ? [syntax, ...stack] : stack;
}

/** When a method refuses its arguments, the mods that wrap it have most likely just passed them on. */
function callerOf({ refusedBy, stack = [] }: LuaError): Mod | undefined {
  if (refusedBy === undefined) return undefined;
  const wraps = ({ chunk, closure }: StackEntry) =>
    asMod(chunk.owner)
      ?.allLayers()
      .some(({ slot, value }) => value === closure && slot.place === refusedBy);
  return asMod(stack.find((entry) => !wraps(entry))?.chunk.owner);
}

/** The mod of the innermost code that has an owner. A script's own error is no mod's. */
export function culpritOf(error: LuaError): Mod | undefined {
  const named = error instanceof FatalError ? error.culprit : callerOf(error);
  return asMod(named ?? entriesOf(error).find(({ chunk }) => chunk.owner)?.chunk.owner ?? error.owner);
}

export function locate({ chunk, line }: StackEntry): Location {
  return { mod: asMod(chunk.owner)?.id, file: chunk.file ?? displayText(shortSource(chunk.source)), line };
}

function textOf(core: Core, { value, limit }: LuaError): string {
  const message = value instanceof Table ? value.peek("message") : value;
  if (typeof message !== "string" && typeof message !== "number")
    return `(error object is a ${typeName(value)} value)`;
  const text = plainString(core.vm, message).slice(0, MAX_REASON);
  const setting = limit === "callDepth" || limit === "nesting" ? limit : undefined;
  return setting ? `${text} (limits.${setting} is ${core.vm.limits[setting]})` : text;
}

function sourceLine({ chunk, line }: StackEntry): string | undefined {
  const text = chunk.text.split(/\r\n|\n\r|\r|\n/, line)[line - 1]?.trimEnd();
  if (!text) return undefined;
  return displayText(text.slice(0, MAX_SOURCE_LINE)) + (text.length > MAX_SOURCE_LINE ? "…" : "");
}

function chainsOf(core: Core, entries: StackEntry[]) {
  const running = new Set(entries.map(({ closure }) => closure));
  const mods = new Set(entries.map(({ chunk }) => asMod(chunk.owner)));
  const layers = [...mods].flatMap((mod) => mod?.allLayers() ?? []);
  const slots = new Set(layers.filter(({ value }) => value && running.has(value)).map(({ slot }) => slot));
  return [...slots].flatMap((slot) => {
    const hooking = hookingMods(slot);
    return hooking.length > 1 ? [{ name: slotName(core, slot), mods: hooking }] : [];
  });
}

/** The error as a person must read it: at the line of the mod that is to blame. */
export function explain(core: Core, error: LuaError): ModError {
  const entries = entriesOf(error);
  const culprit = culpritOf(error);
  const text = textOf(core, error);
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
    suggestion: missing && suggest(core, missing),
    missing: missing && { kind: missing.kind, name: displayText(missing.name) },
    chains: chainsOf(core, entries),
    limit,
    cause,
  });
  return Object.defineProperty(explained, LUA_ERROR, { value: error });
}
