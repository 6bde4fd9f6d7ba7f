// Who did what: each mod's hooks and other effects, and where two mods clash.

import { type Layer, ListSlot, type Slot } from "../../bridge/slots.js";
import { LuaFunction } from "../../vm/functions.js";
import type { Table } from "../../vm/table.js";
import { fromText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import { displayText } from "../files/decoding.js";
import type { ActiveMods } from "../model/active-mods.js";
import { asMod, LoadPhase, type Mod } from "../model/mod.js";
import { isHooked, outermostFirst } from "./chains.js";
import { describeEffect, describePostInit, type SlotNames } from "./names.js";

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
  readonly kind: "write" | "prefab" | "cut-off hook" | "module";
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

function captures(fn: Value, wanted: readonly Value[], depth = 3): boolean {
  if (!(fn instanceof LuaFunction) || depth === 0) return false;
  return fn.upvalues.some(
    ({ cells, index }) => wanted.includes(cells[index]) || captures(cells[index], wanted, depth - 1),
  );
}

function conflictsAt(slot: Slot, name: string, isPrefab: boolean): Conflict[] {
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
    if (isPrefab) {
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

/** Where mods share one search path, only one of two different files of one name can be the module. */
function moduleConflicts(mods: readonly Mod[], loaded: Table): Conflict[] {
  const providers = new Map<string, Mod>();
  return mods.flatMap((mod) =>
    [...mod.files.paths.keys()].flatMap((name): Conflict[] => {
      const other = providers.get(name);
      if (/^scripts\/.*\.lua$/.test(name)) providers.set(name, mod);
      if (!other || other.files.code(name) === mod.files.code(name)) return [];
      const change = {
        table: loaded,
        place: fromText(name.slice("scripts/".length, -".lua".length)),
        phase: LoadPhase.Main,
      };
      const isRequired = mods
        .slice(0, mods.indexOf(mod))
        .some(({ reads }) => reads[LoadPhase.Main]?.covers(change));
      const [loser, winner] = isRequired ? [mod, other] : [other, mod];
      providers.set(name, winner);
      const message = `"${other.id}" and "${mod.id}" both have ${name}; every mod gets that of "${winner.id}"`;
      return [{ kind: "module", name, mods: [loser.id, winner.id], message }];
    }),
  );
}

function effectsOf(mod: Mod, { entryNames }: SlotNames, nameOf: (slot: Slot) => string): string[] {
  const written = mod
    .allLayers()
    .filter(({ slot }) => !isHooked(slot) && entryNames.get(slot.table) !== null);
  const all = [
    ...written.map(({ slot }) => {
      const entry = entryNames.get(slot.table);
      return entry ? `${entry} "${displayText(String(slot.place))}"` : `a write to ${nameOf(slot)}`;
    }),
    ...[...mod.postInits.values()].flat().map(describePostInit),
    ...Array.from(mod.effects, describeEffect),
    ...Array.from(mod.unloadHandlers, () => "an unload handler"),
  ];
  const counts = new Map<string, number>();
  for (const effect of all) counts.set(effect, (counts.get(effect) ?? 0) + 1);
  return Array.from(counts, ([effect, count]) => (count > 1 ? `${effect} (${count} times)` : effect));
}

export class Inspector {
  constructor(
    private readonly active: ActiveMods,
    private readonly names: SlotNames,
    /** Those of the host and of scripts. */
    private readonly foreignLayers: Iterable<Layer>,
    private readonly tables: { readonly modules: Table; readonly prefabs: Table },
    private readonly sharesModules: boolean,
  ) {}

  inspect(): Inspection {
    const { modules, prefabs } = this.tables;
    const mods = this.active.all;
    const nameOf = this.names.snapshot();
    const layers = [...mods.flatMap((mod) => mod.allLayers()), ...this.foreignLayers];
    const slots = [...new Set(layers.map(({ slot }) => slot))].filter(({ table }) => table !== modules);
    return {
      hooks: slots.filter(isHooked).map((slot) => ({
        name: nameOf(slot),
        chain: outermostFirst(slot).map(({ owner, kind, priority }) => ({
          mod: asMod(owner)?.id,
          ...(kind === "hook" ? { by: "AddHook" as const, priority } : { by: "assignment" as const }),
        })),
      })),
      effects: Object.fromEntries(mods.map((mod) => [mod.id, effectsOf(mod, this.names, nameOf)])),
      conflicts: slots
        .filter((slot) => slot.layers.length > 2 && !(slot instanceof ListSlot))
        .flatMap((slot) => conflictsAt(slot, nameOf(slot), slot.table === prefabs))
        .concat(this.sharesModules ? moduleConflicts(mods, modules) : []),
    };
  }
}
