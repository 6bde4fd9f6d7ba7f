import { FatalError, type LuaError, type StackEntry } from "../../vm/errors.js";
import { asMod, type Mod } from "../model/mod.js";

export function entriesOf({ syntax, stack = [] }: LuaError): StackEntry[] {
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
