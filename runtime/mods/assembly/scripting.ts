import { Bridge } from "../../bridge/bridge.js";
import { addHookFunction } from "../../bridge/hooks.js";
import { Slots } from "../../bridge/slots.js";
import type { LibraryHost } from "../../vm/library/host.js";
import { openLibraries } from "../../vm/library/index.js";
import { Table } from "../../vm/table.js";
import { Vm } from "../../vm/vm.js";
import type { World } from "../../world/world.js";
import { explain } from "../faults/explain.js";
import { Faults } from "../faults/faults.js";
import { PrivateStore } from "../files/store.js";
import type { Game } from "../game/game.js";
import { SlotNames } from "../inspection/names.js";
import { Profiler } from "../inspection/profiler.js";
import { ActiveMods } from "../model/active-mods.js";
import { Progress } from "../model/progress.js";
import { BuildTracker } from "../ownership/builds.js";
import { Journal } from "../ownership/journal.js";
import { UnloadHandlers } from "../ownership/unload-handlers.js";
import { WriteRecorder } from "../ownership/write-recorder.js";
import { Output } from "../reports/output.js";
import { FileSystem } from "../scripting/file-system.js";
import { Globals } from "../scripting/globals.js";
import { Libraries } from "../scripting/libraries.js";
import { OwnModules } from "../scripting/own-modules.js";
import { Promises } from "../scripting/promises.js";
import { SharedModules } from "../scripting/shared-modules.js";
import { Suggestions } from "../scripting/suggestions.js";
import { Threads } from "../scripting/threads.js";
import { Trust } from "../scripting/trust.js";
import { type RuntimeOptions, resolveLimits } from "./options.js";

/** Makes the parts that run Lua and know who owns what. Each is given the earlier ones that it needs. */
export function assembleScripting<W extends World>(
  game: Game<W>,
  options: RuntimeOptions,
  switchOff: () => void,
) {
  const { layout } = game;
  const { seed, tickRate } = options;
  const limits = resolveLimits(options.limits);
  const world = game.createWorld({ seed, tickRate, maxEntities: limits.entities, maxTasks: limits.tasks });
  const vm = new Vm(limits);
  if (options.translate === false) vm.translator.threshold = Number.POSITIVE_INFINITY;
  const active = new ActiveMods(vm);
  const progress = new Progress();
  const output = new Output(options);
  const store = new PrivateStore(options.store ?? new Map(), limits);
  // Reports name things of the parts that report, so these two are told how to look those up later.
  const faults: Faults = new Faults(
    vm,
    active,
    progress,
    output,
    options,
    (error) => explain(error, bridge, names, (missing) => suggestions.for(missing)),
    switchOff,
  );
  const profiler: Profiler = new Profiler(vm, active, (table) => bridge.classes.byTable.get(table)?.name);

  const journal = new Journal(vm);
  const slots = new Slots(vm, faults, profiler, journal);
  const builds = new BuildTracker(vm, world, journal);
  const recorder = new WriteRecorder(vm, slots, journal, builds, profiler, game);
  vm.heap.observer = recorder;
  const promises = new Promises(vm, faults);
  const bridge = new Bridge(vm, slots, recorder, promises, game.guardsHost);
  bridge.anySelf = Object.freeze({ world });
  world.globals = bridge.toHost(vm.globals) as Record<string, unknown>;

  const files = new FileSystem(vm, active, store, faults, layout);
  const libraries = new Libraries(vm, world.identities, journal, builds, progress, profiler);
  const trust = new Trust(vm, options.trust ?? [], options.js);
  const sources = { active, files, libraries, store, trust };
  const modules = new (layout.sharesModules ? SharedModules : OwnModules)(vm, slots, journal, sources);
  const globals = new Globals(vm, slots, libraries, modules);
  const suggestions = new Suggestions(vm, globals, libraries, layout.globalsName);
  const names = new SlotNames(bridge, layout.globalsName);
  names.entryNames.set(globals.declared, null).set(vm.loaded, "the module");

  const began = performance.now();
  openStandardLibrary(vm, {
    write: (bytes) => output.write(bytes),
    writeError: (bytes) => output.writeError(bytes),
    random: () => world.random.next(),
    seed: (seed) => world.random.seed(seed),
    now: () => options.now?.() ?? Date.now(),
    clock: () => options.clock?.() ?? (performance.now() - began) / 1000,
    readFile: (path) => files.read(path),
    writeFile: (path, bytes) => store.write(path, bytes),
  });
  vm.globals.store("AddHook", addHookFunction(bridge));
  const threads = new Threads(bridge, promises, world);
  const unloadHandlers = new UnloadHandlers(vm, journal, faults, output);

  const ownership = { journal, slots, builds, recorder, unloadHandlers };
  const reporting = { output, faults, profiler, names };
  return { vm, bridge, world, progress, modules, globals, threads, ...sources, ...ownership, ...reporting };
}

function openStandardLibrary(vm: Vm, host: LibraryHost): void {
  openLibraries(vm, host);
  for (const [, library] of vm.loaded.entries()) if (library instanceof Table) library.watch();
  vm.typeMetatables.string?.watch();
}
