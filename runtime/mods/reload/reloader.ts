import { LuaError } from "../../vm/errors.js";
import type { Faults } from "../faults/faults.js";
import type { ModFiles } from "../files/source.js";
import type { ModFactory } from "../loading/mod-factory.js";
import type { ModRunner } from "../loading/mod-runner.js";
import { inLoadOrder, unmetDependency } from "../loading/order.js";
import type { ActiveMods } from "../model/active-mods.js";
import { MANIFEST } from "../model/manifest.js";
import type { Mod } from "../model/mod.js";
import { ModError } from "../reports/mod-error.js";
import type { Output } from "../reports/output.js";
import type { Attempt } from "./attempt.js";

export interface Outcome {
  /** The error of the mod on trial. If there is one, nothing changed. */
  readonly error?: ModError;
  /** The other mods that could not run. */
  readonly failures: ReadonlyMap<string, ModError>;
  /** The ids of the mods that ran. */
  readonly started: readonly string[];
  readonly rebuilt: number;
}

export class Reloader {
  constructor(
    private readonly active: ActiveMods,
    private readonly factory: ModFactory,
    private readonly runner: ModRunner,
    private readonly faults: Faults,
    private readonly output: Output,
    private readonly newAttempt: (mods: Mod[], onTrial: string | undefined) => Attempt,
  ) {}

  /** Brings the running mods in line with `wanted`. One that runs on those very files is kept, unless it is on trial. */
  transact(wanted: ReadonlyMap<string, ModFiles>, onTrial?: string): Outcome {
    const failures = new Map<string, ModError>();
    const stale = new Set(onTrial === undefined ? [] : [onTrial]);
    for (;;) {
      const release = this.output.hold();
      let isFinal = true;
      try {
        const mods = this.choose(wanted, stale, failures);
        const leaving = this.active.all.filter((mod) => mod.unloadHandlers.size > 0 && !mods.includes(mod));
        const trial = leaving.length > 0 ? mods.find(({ id }) => id === onTrial) : undefined;
        const error =
          onTrial === undefined ? undefined : (failures.get(onTrial) ?? this.syntaxErrorOf(trial));
        if (error) return { error, failures: new Map(), started: [], rebuilt: 0 };
        if (leaving.length > 0) {
          // Before the new version runs, or they would take away what that has registered under the same names.
          for (const mod of leaving.reverse()) this.runner.unload(mod);
          continue;
        }
        const attempt = this.newAttempt(mods, onTrial);
        const aborted = attempt.run();
        if (aborted?.kind === "failed")
          return { error: aborted.error, failures: new Map(), started: [], rebuilt: 0 };
        for (const [id, failure] of attempt.failures) failures.set(id, failure);
        if (!aborted)
          return { failures, started: attempt.started.map(({ id }) => id), rebuilt: attempt.rebuild.count };
        for (const id of aborted.stale) stale.add(id);
        isFinal = false;
      } finally {
        const held = release();
        if (isFinal) for (const action of held) action();
      }
    }
  }

  /** The commonest mistake is found before the old version is told to go. */
  private syntaxErrorOf(mod: Mod | undefined): ModError | undefined {
    try {
      if (mod) this.runner.compileMain(mod);
      return undefined;
    } catch (error) {
      return this.faults.toHost(error as LuaError);
    }
  }

  /** The mods that can run, in order. Those that cannot are added to `failures`. */
  private choose(
    wanted: ReadonlyMap<string, ModFiles>,
    stale: Set<string>,
    failures: Map<string, ModError>,
  ): Mod[] {
    let mods: Mod[] = [];
    for (const [id, files] of wanted) {
      const running = this.active.find(id);
      if (failures.has(id)) continue;
      try {
        mods.push(
          running?.files === files && !stale.has(id) && !running.hasUnloaded
            ? running
            : this.factory.instantiate(id, files, running),
        );
      } catch (error) {
        if (!(error instanceof LuaError || error instanceof ModError)) throw error;
        failures.set(id, error instanceof LuaError ? this.faults.toHost(error) : error);
      }
    }
    const alone = inLoadOrder(mods).find(({ manifest }) => manifest.isStandalone);
    for (const { id } of mods) {
      if (!alone || id === alone.id) continue;
      const reason = `"${alone.id}" is standalone, so no other mod loads`;
      failures.set(id, new ModError({ code: "dependency", mod: id, file: MANIFEST, reason }));
    }
    for (let count = -1; count !== mods.length; ) {
      count = mods.length;
      mods = mods.filter((mod, _, all) => {
        const error = failures.get(mod.id) ?? unmetDependency(mod, all);
        if (error) failures.set(mod.id, error);
        return !error;
      });
    }
    return inLoadOrder(mods);
  }
}
