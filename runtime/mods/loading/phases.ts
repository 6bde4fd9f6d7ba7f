// What one mod does in each phase of a start. These throw `LuaError`s.

import { LuaError } from "../../vm/errors.js";
import type { Core } from "../core.js";
import type { ModFiles } from "../files/source.js";
import { Mod, Phase } from "../mod.js";
import { makeEnvironment } from "./environment.js";
import { placeOf, readManifest } from "./manifest.js";

const MAIN_FILES = ["modworldgenmain.lua", "modmain.lua"];

/** A new run of the mod, with its manifest read and its options set. `earlier` is the run that it replaces. */
export function instantiate(core: Core, id: string, files: ModFiles, earlier: Mod | undefined): Mod {
  const { vm, configuration, faults } = core;
  const mod = new Mod(id, files);
  mod.isReload = earlier !== undefined;
  mod.manifest = readManifest(core, mod);
  vm.enter(mod, "loadMs", () => {
    configuration.apply(mod);
    for (const problem of configuration.problemsOf(mod))
      faults.warn(problem, mod, placeOf(mod, "configuration_options"));
    mod.environment = makeEnvironment(core, mod);
    if (!earlier?.reloadData) return;
    // A copy, so that a reload which fails leaves the old version's as it was.
    mod.reloadData = vm.table();
    for (const [key, value] of earlier.reloadData.entries()) mod.reloadData.store(key, value);
  });
  return mod;
}

/** Reads the manifest and options of a mod that is not going to run, without a word about their faults. */
export function peekAt(core: Core, id: string, files: ModFiles): Mod | undefined {
  const mod = new Mod(id, files);
  mod.isDiscarded = true;
  try {
    mod.manifest = readManifest(core, mod);
    core.vm.enter(mod, "loadMs", () => core.configuration.apply(mod));
    return mod;
  } catch (error) {
    if (error instanceof LuaError && core.vm.isFatal(error)) throw error;
    return undefined;
  }
}

export function runPhase(core: Core, mod: Mod, phase: Phase): void {
  const { vm, journal, files, modules, prefabs, postInits, profiler } = core;
  const step = (work: () => void) => {
    const timed = profiler ? () => profiler.timeLoading(mod, work) : work;
    journal.setUp(mod, phase, () => vm.enter(mod, "loadMs", timed));
  };
  if (phase === Phase.Main) {
    mod.startedAt = journal.clock;
    step(() => modules.join(mod));
    for (const name of mod.manifest.isCompatible ? MAIN_FILES : []) {
      const found = files.findIn(mod, name);
      if (found) step(() => vm.call(vm.load(files.chunkOf(found), mod.environment)));
    }
  } else if (phase === Phase.Prefabs) {
    step(() => prefabs.loadListed(mod));
  } else if (phase === Phase.Game) {
    mod.hasFrontEnd = true;
    postInits.runOwn(mod, "game", []);
  } else {
    postInits.runOwn(mod, "sim", [undefined]);
  }
}
