import type { Bridge } from "../../bridge/bridge.js";
import type { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { checkFunction, checkString, checkTable, defineAll } from "../../vm/library/arguments.js";
import type { Table } from "../../vm/table.js";
import { toText } from "../../vm/text.js";
import { first, isTruthy, NOTHING, type Value } from "../../vm/values.js";
import { Entity } from "../../world/entity.js";
import type { Faults } from "../faults/faults.js";
import { describePostInit } from "../inspection/names.js";
import type { ActiveMods } from "../model/active-mods.js";
import type { Mod, PostInit } from "../model/mod.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { Journal } from "../ownership/journal.js";
import type { Location } from "../reports/mod-error.js";

/** A hook that never runs, because this runtime lacks its target. */
export interface DormantHook extends Location {
  readonly kind: string;
  readonly target: string;
}

const listName = (kind: string, key: string) => `${kind}:${key}`;

/** Mods' callbacks by kind and key. They run in mod order, and one's failure stops no other. */
export class PostInits {
  /** Says whether a target of that kind exists. */
  readonly kinds = new Map<string, LuaFunction | ((key: string) => boolean)>();
  /** Stands for the lists when reads and changes are compared. */
  private readonly ledger: Table;

  private added = 0;

  constructor(
    private readonly bridge: Bridge,
    private readonly faults: Faults,
    private readonly active: ActiveMods,
    private readonly journal: Journal,
    private readonly builds: BuildTracker,
  ) {
    this.ledger = bridge.vm.table();
  }

  add(mod: Mod, kind: string, key: string, fn: LuaFunction): void {
    const name = listName(kind, key);
    const postInit = { kind, key, fn, location: this.faults.runningLocation(mod), order: this.added++ };
    if (!mod.postInits.get(name)?.push(postInit)) mod.postInits.set(name, [postInit]);
    this.journal.mark(mod, this.ledger, name);
  }

  /** `args` is only asked for if there is something to run. Those of `otherKind` run among them. */
  run(kind: string, key: string, args: () => readonly Value[], otherKind?: string): void {
    const name = listName(kind, key);
    const otherName = otherKind && listName(otherKind, key);
    this.journal.activity.reads?.add(this.ledger, name);
    if (otherName) this.journal.activity.reads?.add(this.ledger, otherName);
    for (const mod of this.active.all) {
      const due = mod.postInits.get(name)?.slice() ?? [];
      const others = otherName && mod.postInits.get(otherName);
      for (const postInit of others ? [...due, ...others].sort((a, b) => a.order - b.order) : due)
        this.call(mod, postInit, args());
    }
  }

  /** For the kinds that run once in a start. */
  runOwn(mod: Mod, kind: "game" | "sim", args: readonly Value[]): void {
    this.journal.setUp(mod, mod.phase, () => {
      for (const postInit of mod.postInits.get(listName(kind, ""))?.slice() ?? [])
        this.call(mod, postInit, args);
    });
  }

  dormant(mod: Mod): DormantHook[] {
    const { bridge } = this;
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
    const { active, builds, bridge } = this;
    const { vm } = bridge;
    return defineAll(vm, {
      Add: (...args) => {
        const environment = checkTable(vm, args, 1);
        const mod = active.all.find((candidate) => candidate.environment === environment);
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
        this.journal.activity.reads?.add(this.ledger, name);
        return active.all.some((mod) => mod.postInits.has(name));
      },
      DefineKind: (...args) => void this.kinds.set(checkString(vm, args, 1), checkFunction(vm, args, 2)),
      // Builds a late part of an entity. It belongs to the entity, and not to the mod that is running.
      Extend: (...args) => {
        const [inst, fn] = [bridge.toHost(args[0]), checkFunction(vm, args, 3)];
        if (!(inst instanceof Entity)) throw vm.error("Extend needs an entity");
        builds.extend(inst, checkString(vm, args, 2), () =>
          vm.budget.untimed(() => vm.enter(undefined, "loadMs", () => vm.call(fn, []))),
        );
        return NOTHING;
      },
    });
  }

  private call(mod: Mod, postInit: PostInit, args: readonly Value[]): void {
    const { journal, bridge, faults, active, builds } = this;
    const { vm, meter } = bridge;
    const { kind, key, fn } = postInit;
    postInit.hasRun = true;
    builds.noteBuilder(mod);
    const { activity } = journal;
    const during = describePostInit({ kind, key });
    // What an entity's prefab has made so far is that entity's, and no shared table.
    const fence = activity.build || activity.mod === mod ? activity.fence : journal.newFence();
    const isOnce = kind === "game" || kind === "sim";
    const call = () => vm.call(fn, args);
    try {
      journal.within({ ...activity, mod, fence, isLibrary: false }, () =>
        vm.enter(
          mod,
          isOnce ? "loadMs" : "callbackMs",
          meter.isOn ? () => meter.time(fn, during, call) : call,
        ),
      );
    } catch (error) {
      faults.report(error as LuaError, during, active.all.length > 1 ? "the other mods ran" : undefined);
    }
  }
}
