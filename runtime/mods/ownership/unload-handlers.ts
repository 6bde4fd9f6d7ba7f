import { LuaFunction } from "../../vm/functions.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";
import { type Mod, RECORD_BYTES, type UnloadHandler } from "../model/mod.js";
import type { Output } from "../reports/output.js";
import type { Journal } from "./journal.js";

/** What mods and the host have asked to be run before a mod is undone. */
export class UnloadHandlers {
  /** Those that no mod asked for, which last as long as the runtime. */
  private readonly hosts = new Set<UnloadHandler>();

  constructor(
    private readonly vm: Vm,
    private readonly journal: Journal,
    private readonly faults: Faults,
    private readonly output: Output,
  ) {}

  /** Returns a function that takes it back. */
  add(mod: Mod | undefined, fn: LuaFunction | (() => unknown)): () => void {
    const handlers = mod?.unloadHandlers ?? this.hosts;
    const handler = { fn };
    handlers.add(handler);
    this.vm.heap.allowance -= RECORD_BYTES;
    // Building that entity again would repeat whatever the handler is there to undo.
    if (mod) this.journal.activity.build?.group.writers.add(mod);
    if (mod?.isDiscarded) this.run(mod);
    return () => void handlers.delete(handler);
  }

  /** Runs them, the latest first. One's failure stops no other, and no undoing. */
  run(mod: Mod | undefined): void {
    const { vm, faults } = this;
    const handlers = mod?.unloadHandlers ?? this.hosts;
    const due = [...handlers].reverse();
    if (mod && due.length > 0) mod.hasUnloaded = true;
    for (const { fn } of due) {
      try {
        vm.enter(mod, "callbackMs", () => (fn instanceof LuaFunction ? vm.call(fn) : fn()));
      } catch (thrown) {
        const error = Object.assign(faults.toHost(vm.caught(thrown)), { during: "an unload handler" });
        this.output.afterTrial(() => faults.announce(error));
      }
    }
    handlers.clear();
  }
}
