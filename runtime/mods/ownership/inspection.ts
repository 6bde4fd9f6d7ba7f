// Who did what: each mod's hooks and other effects, and where two mods clash.

import type { Layer, Slot } from "../../bridge/slots.js";
import { LuaFunction } from "../../vm/functions.js";
import { METATABLE } from "../../vm/heap.js";
import { plainString } from "../../vm/library/base.js";
import { Table } from "../../vm/table.js";
import type { Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import { displayText } from "../files/decoding.js";
import { asMod, type Mod } from "../mod.js";
import { describe } from "./origins.js";

export interface HookedFunction {
  /** Such as `Placer.GetPreciseGridPoint`. */
  readonly name: string;
  /** From the outermost, which a call reaches first. The host's and scripts' have no `mod`. */
  readonly chain: readonly {
    readonly mod?: string | undefined;
    readonly by: "assignment" | "AddHook";
    readonly priority?: number;
  }[];
}

export interface Conflict {
  readonly kind: "write" | "prefab" | "cut-off hook";
  readonly name: string;
  /** The mod that loses, and the one that wins. */
  readonly mods: readonly [string, string];
  readonly message: string;
}

export interface Inspection {
  readonly hooks: readonly HookedFunction[];
  /** By mod: all else that it owns, in words. */
  readonly effects: Readonly<Record<string, readonly string[]>>;
  readonly conflicts: readonly Conflict[];
}

const MAX_NAMED_TABLES = 20_000;

/** The shortest path to each table, from the native classes, the globals and the modules. */
function tableNames({ vm, bridge }: Core): Map<Value, string> {
  const names = new Map<Value, string>([[vm.globals, ""]]);
  for (const [table, { name }] of bridge.classes) names.set(table, name);
  for (const [key, module] of vm.loaded.entries()) {
    if (module instanceof Table && !names.has(module)) names.set(module, plainString(vm, key));
  }
  for (const [table, path] of names) {
    const { shape, slots } = table as Table;
    if (names.size > MAX_NAMED_TABLES) break;
    shape.keys.forEach((key, slot) => {
      const inner = slots[slot];
      const isNew =
        inner instanceof Table &&
        (!names.has(inner) || (path === "" && !bridge.classes.has(inner) && inner !== table));
      if (isNew && typeof key === "string") names.set(inner, path === "" ? key : `${path}.${key}`);
    });
  }
  return names;
}

export function slotName(core: Core, { table, place }: Slot, names = tableNames(core)): string {
  const ofClass = names.get(table.metatable);
  const holder = names.get(table) ?? (ofClass ? `(one ${ofClass})` : "(a table)");
  if (place === METATABLE) return displayText(`the metatable of ${holder || "GLOBAL"}`);
  const key = plainString(core.vm, place);
  return displayText(
    typeof place !== "string" ? `${holder}[${key}]` : holder === "" ? key : `${holder}.${key}`,
  );
}

/** The layers in the order that a call passes them. */
function outermostFirst({ layers }: Slot): Layer[] {
  const segments: Layer[][] = [];
  for (const layer of layers.filter(({ isActive }) => isActive)) {
    if (layer.kind === "write") segments.push([layer], []);
    else segments.at(-1)?.push(layer);
  }
  return segments
    .flatMap((segment) => segment.toSorted((a, b) => a.priority - b.priority))
    .slice(1)
    .reverse();
}

export function hookingMods(slot: Slot): string[] {
  return [...new Set(outermostFirst(slot).flatMap(({ owner }) => asMod(owner)?.id ?? []))];
}

export function isHooked({ layers, base, table, place }: Slot): boolean {
  const functions = layers.filter(({ value }) => value instanceof LuaFunction);
  const isInherited =
    base.value === undefined && place !== METATABLE && table.metatable?.peek(place) instanceof LuaFunction;
  return functions.length + Number(isInherited) > 1 || layers.some(({ kind }) => kind === "hook");
}

function captures(fn: Value, wanted: readonly Value[], depth = 3): boolean {
  if (!(fn instanceof LuaFunction) || depth === 0) return false;
  return fn.upvalues.some(
    ({ cells, index }) => wanted.includes(cells[index]) || captures(cells[index], wanted, depth - 1),
  );
}

function conflictsAt(core: Core, slot: Slot, name: string): Conflict[] {
  const layers = slot.layers.filter(({ isActive }) => isActive);
  const held = layers
    .flatMap(({ value, chain }) => [value, chain?.entry])
    .filter((value) => value !== undefined);
  return layers.flatMap((layer, at): Conflict[] => {
    const below = layers.slice(0, at).findLast(({ owner }) => asMod(owner));
    const [loser, winner] = [asMod(below?.owner), asMod(layer.owner)];
    if (
      !below ||
      !loser ||
      !winner ||
      loser === winner ||
      layer.kind === "hook" ||
      layer.value === below.value
    )
      return [];
    const conflict = (kind: Conflict["kind"], message: string) => [
      { kind, name, mods: [loser.id, winner.id] as const, message },
    ];
    if (slot.table === core.prefabs.table) {
      return conflict("prefab", `"${loser.id}" and "${winner.id}" both define ${name}; the second's is used`);
    }
    if (!(below.value instanceof LuaFunction) || !isHooked(slot)) {
      return conflict(
        "write",
        `"${loser.id}" and "${winner.id}" both write ${name}; the second's value stands`,
      );
    }
    const hasRead = winner.reads[layer.phase]?.covers({
      table: slot.table,
      place: slot.place,
      phase: layer.phase,
    });
    if (hasRead || captures(layer.value, held)) return [];
    return conflict(
      "cut-off hook",
      `"${winner.id}" replaces ${name} without calling it, which cuts off "${loser.id}"`,
    );
  });
}

function effectsOf(core: Core, mod: Mod, nameOf: (slot: Slot) => string): string[] {
  const written = mod
    .allLayers()
    .filter(({ slot }) => !isHooked(slot) && !core.globals.isBookkeeping(slot.table));
  const all = [
    ...written.map(({ slot }) => {
      if (slot.table === core.replicated) return `a replica for "${displayText(String(slot.place))}"`;
      if (slot.table === core.vm.loaded) return `the module "${displayText(String(slot.place))}"`;
      return slot.table === core.prefabs.table
        ? `the prefab "${displayText(String(slot.place))}"`
        : `a write to ${nameOf(slot)}`;
    }),
    ...[...mod.postInits.values()].flat().map(describePostInit),
    ...Array.from(mod.effects, describe),
  ];
  const counts = new Map<string, number>();
  for (const effect of all) counts.set(effect, (counts.get(effect) ?? 0) + 1);
  return Array.from(counts, ([effect, count]) => (count > 1 ? `${effect} (${count} times)` : effect));
}

export function describePostInit({ kind, key }: { kind: string; key: string }): string {
  return key === ""
    ? `a post-init of ${kind.includes(" ") ? "" : "the "}${kind}`
    : `a post-init of ${kind} "${displayText(key)}"`;
}

export function inspect(core: Core): Inspection {
  const { mods } = core.lineup;
  const names = tableNames(core);
  const nameOf = (slot: Slot) => slotName(core, slot, names);
  const layers = [...mods.flatMap((mod) => mod.allLayers()), ...core.journal.foreignLayers];
  const slots = [...new Set(layers.map(({ slot }) => slot))].filter(({ table }) => table !== core.vm.loaded);
  return {
    hooks: slots.filter(isHooked).map((slot) => ({
      name: nameOf(slot),
      chain: outermostFirst(slot).map(({ owner, kind, priority }) => ({
        mod: asMod(owner)?.id,
        ...(kind === "hook" ? { by: "AddHook" as const, priority } : { by: "assignment" as const }),
      })),
    })),
    effects: Object.fromEntries(mods.map((mod) => [mod.id, effectsOf(core, mod, nameOf)])),
    conflicts: slots
      .filter((slot) => slot.layers.length > 2)
      .flatMap((slot) => conflictsAt(core, slot, nameOf(slot))),
  };
}
