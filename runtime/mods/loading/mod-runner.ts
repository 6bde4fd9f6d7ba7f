import type { Slots } from "../../bridge/slots.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";
import type { Profiler } from "../inspection/profiler.js";
import type { ActiveMods } from "../model/active-mods.js";
import { LoadPhase, type Mod } from "../model/mod.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { Journal } from "../ownership/journal.js";
import type { UnloadHandlers } from "../ownership/unload-handlers.js";
import type { WriteRecorder } from "../ownership/write-recorder.js";
import type { FileSystem } from "../scripting/file-system.js";
import type { Modules } from "../scripting/modules.js";
import type { PostInits } from "./post-inits.js";
import type { Prefabs } from "./prefabs.js";

interface Parts {
  readonly vm: Vm;
  readonly slots: Slots;
  readonly faults: Faults;
  readonly active: ActiveMods;
  readonly journal: Journal;
  readonly builds: BuildTracker;
  readonly unloadHandlers: UnloadHandlers;
  readonly recorder: WriteRecorder;
  readonly profiler: Profiler;
  readonly files: FileSystem;
  readonly modules: Modules;
  readonly prefabs: Prefabs;
  readonly postInits: PostInits;
}

/** Takes one mod through the phases of a start, and undoes it. */
export class ModRunner {
  constructor(private readonly parts: Parts) {}

  /** Throws `LuaError`s. */
  runPhase(mod: Mod, phase: LoadPhase): void {
    const { vm, active, journal, recorder, files, modules, prefabs, postInits, profiler } = this.parts;
    const step = (work: () => void) =>
      journal.setUp(mod, phase, () => vm.enter(mod, "loadMs", () => profiler.timeLoading(mod, work)));
    mod.phase = phase;
    if (phase === LoadPhase.Main) {
      mod.startedAt = journal.clock;
      step(() => modules.join(mod));
      active.joined = [...active.joined, mod];
      for (const name of mod.manifest.mainFiles) {
        const found = files.findIn(mod, name);
        if (found) step(() => vm.call(vm.load(files.chunkOf(found), mod.environment)));
      }
    } else if (phase === LoadPhase.Prefabs) {
      step(() => prefabs.loadListed(mod));
    } else if (phase === LoadPhase.Game) {
      recorder.watchingCalls(() => postInits.runOwn(mod, "game", []));
    } else {
      recorder.watchingCalls(() => postInits.runOwn(mod, "sim", [undefined]));
    }
  }

  /** Throws the syntax error of one of its main files, without running any. */
  compileMain(mod: Mod): void {
    const { vm, files } = this.parts;
    for (const found of mod.manifest.mainFiles.flatMap((name) => files.findIn(mod, name) ?? []))
      vm.enter(mod, "loadMs", () => vm.load(files.chunkOf(found), mod.environment));
  }

  /** Runs its unload handlers, if they have not run. */
  unload(mod: Mod): void {
    this.parts.unloadHandlers.run(mod);
  }

  /** Undoes, for good, all that a mod owns but its entities. */
  discard(mod: Mod): void {
    const { slots, builds, faults } = this.parts;
    this.unload(mod);
    mod.isDiscarded = mod.isSilenced = true;
    for (const effect of mod.effects) effect.end();
    const layers = mod.allLayers();
    slots.discard(layers);
    for (const { writers, contributors } of builds.groups.values()) {
      writers.delete(mod);
      contributors.delete(mod);
    }
    builds.disown(mod);
    faults.pendingSwitchOff.delete(mod);
    // Its old functions may live on in the world's state, and they hold on to it.
    mod.postInits.clear();
    mod.marks.length = mod.reads.length = mod.passingLayers.length = 0;
  }
}
