import type { MissingName } from "../../vm/errors.js";
import { Table } from "../../vm/table.js";
import type { Value } from "../../vm/values.js";
import type { Core } from "../core.js";

const MAX_CANDIDATES = 5000;

/** Edits from one word to the other, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number) => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : a.length + b.length;
      row.push(
        Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap),
      );
    }
  }
  return at(a.length, b.length);
}

export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 64) return undefined;
  let best: string | undefined;
  let least = word.length < 3 ? 1 : word.length < 8 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** Its keys and those that it inherits, found without running any code. */
function namesIn(holder: Value): string[] {
  const names: Value[] = [];
  for (let table = holder, steps = 0; table instanceof Table && steps < 8; steps++) {
    const { slots } = table;
    names.push(...table.shape.keys.slice(0, MAX_CANDIDATES).filter((_, slot) => slots[slot] !== undefined));
    if (table.backing?.target)
      for (const [key] of table.entries()) if (names.push(key) > MAX_CANDIDATES) break;
    const inherited: Value = table.metatable?.peek("__index");
    table = inherited instanceof Table ? inherited : table.metatable;
  }
  return names.filter((name) => typeof name === "string");
}

export function suggest(core: Core, { kind, name, holder }: MissingName): string | undefined {
  const { vm, globals, stock } = core;
  const globalNames = () => [...namesIn(vm.globals), ...stock.names("globals")];
  if (holder === vm.globals) return closest(name, globalNames());
  if (kind !== "global") return closest(name, namesIn(holder));
  if (globals.has(name)) return `GLOBAL.${name}`;
  const inGlobals = closest(name, globalNames());
  return (
    closest(name, [...namesIn(holder), ...stock.names("modEnvironment")]) ??
    (inGlobals && `GLOBAL.${inGlobals}`)
  );
}
