import { Entity } from "../../dst/engine/entity.js";
import type { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { checkFunction, checkString, checkTable, defineAll } from "../../vm/library/arguments.js";
import type { Table } from "../../vm/table.js";
import { toText } from "../../vm/text.js";
import { first, isTruthy, NOTHING, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import type { Location } from "../faults/mod-error.js";
import { type Mod, Phase, type PostInit } from "../mod.js";
import { describePostInit } from "../ownership/inspection.js";

/** A hook that never runs, because this runtime lacks its target. */
export interface DormantHook extends Location {
  readonly kind: string;
  readonly target: string;
}

/** Post-inits for players wait in one list with those for any prefab. */
const listName = (kind: string, key: string) => (kind === "player" ? "any prefab:" : `${kind}:${key}`);

/** Mods' callbacks by kind and key. They run in mod order, and one's failure stops no other. */
export class PostInits {
  /** Says whether a target of that kind exists. */
  readonly kinds = new Map<string, LuaFunction | ((key: string) => boolean)>();
  /** Stands for the lists when reads and changes are compared. */
  private readonly ledger: Table;

  constructor(private readonly core: Core) {
    this.ledger = core.vm.table();
  }

  add(mod: Mod, kind: string, key: string, fn: LuaFunction): void {
    const { journal, faults } = this.core;
    const name = listName(kind, key);
    const postInit = { kind, key, fn, location: faults.runningLocation(mod) };
    if (!mod.postInits.get(name)?.push(postInit)) mod.postInits.set(name, [postInit]);
    journal.mark(mod, this.ledger, `${kind}:${key}`);
  }

  /** `args` is only asked for if there is something to run. */
  run(kind: string, key: string, args: () => readonly Value[], isPlayer = false): void {
    const { lineup, journal } = this.core;
    const name = listName(kind, key);
    journal.activity.reads?.add(this.ledger, name);
    if (isPlayer) journal.activity.reads?.add(this.ledger, "player:");
    for (const mod of lineup.mods) {
      for (const postInit of mod.postInits.get(name)?.slice() ?? []) {
        if (isPlayer || postInit.kind !== "player") this.call(mod, postInit, args());
      }
    }
  }

  /** For the kinds that run once in a start. */
  runOwn(mod: Mod, kind: "game" | "sim", args: readonly Value[]): void {
    const { journal, bridge, origins } = this.core;
    bridge.onSetter = (object) => origins.noteChange(object, false);
    try {
      journal.setUp(mod, kind === "game" ? Phase.Game : Phase.Play, () => {
        for (const postInit of mod.postInits.get(listName(kind, ""))?.slice() ?? [])
          this.call(mod, postInit, args);
      });
    } finally {
      bridge.onSetter = undefined;
    }
  }

  dormant(mod: Mod): DormantHook[] {
    const { bridge } = this.core;
    const isDormant = ({ kind, key, hasRun }: PostInit) => {
      if (hasRun) return false;
      const exists = this.kinds.get(kind);
      if (exists instanceof LuaFunction)
        return !isTruthy(first(bridge.call(exists, [key], "a look for dormant hooks")));
      return exists !== undefined && !exists(key);
    };
    const hooks = [...[...mod.postInits.values()].flat().filter(isDormant), ...mod.missingTargets];
    return hooks.map(({ kind, key, location }) => ({ ...location, kind, target: toText(key) }));
  }

  /** The module `postinits`, for the host's own Lua. */
  module(): Table {
    const { vm, lineup, origins, bridge } = this.core;
    return defineAll(vm, {
      Add: (...args) => {
        const environment = checkTable(vm, args, 1);
        const mod = lineup.mods.find((candidate) => candidate.environment === environment);
        if (mod)
          this.add(mod, checkString(vm, args, 2), checkString(vm, args, 3), checkFunction(vm, args, 4));
        return NOTHING;
      },
      Run: (...args) => {
        this.run(checkString(vm, args, 1), checkString(vm, args, 2), () => args.slice(2));
        return NOTHING;
      },
      Has: (...args) => {
        const name = listName(checkString(vm, args, 1), checkString(vm, args, 2));
        this.core.journal.activity.reads?.add(this.ledger, name);
        return lineup.mods.some((mod) => mod.postInits.has(name));
      },
      DefineKind: (...args) => void this.kinds.set(checkString(vm, args, 1), checkFunction(vm, args, 2)),
      // Builds a late part of an entity. It belongs to the entity, and not to the mod that is running.
      Extend: (...args) => {
        const [inst, fn] = [bridge.toHost(args[0]), checkFunction(vm, args, 3)];
        if (!(inst instanceof Entity)) throw vm.error("Extend needs an entity");
        origins.extend(inst, checkString(vm, args, 2), () =>
          vm.budget.untimed(() => vm.enter(undefined, "loadMs", () => vm.call(fn, []))),
        );
        return NOTHING;
      },
    });
  }

  private call(mod: Mod, postInit: PostInit, args: readonly Value[]): void {
    const { journal, vm, bridge, faults, lineup, origins } = this.core;
    const { kind, key, fn } = postInit;
    postInit.hasRun = true;
    origins.noteBuilder(mod);
    const { activity } = journal;
    const during = describePostInit({ kind, key });
    // What an entity's prefab has made so far is that entity's, and no shared table.
    const fence = activity.origin || activity.mod === mod ? activity.fence : journal.newFence();
    const isOnce = kind === "game" || kind === "sim";
    const call = () => vm.call(fn, args);
    const { meter } = bridge;
    try {
      journal.within({ ...activity, mod, fence, isStock: false }, () =>
        vm.enter(mod, isOnce ? "loadMs" : "callbackMs", meter ? () => meter(fn, during, call) : call),
      );
    } catch (error) {
      faults.report(error as LuaError, during, lineup.mods.length > 1 ? "the other mods ran" : undefined);
    }
  }
}
