import coreLibrary from "moonhook:lua/core";
import { toText } from "../../vm/text.js";
import type { World } from "../../world/world.js";
import { ModMemory } from "../faults/memory.js";
import type { Game } from "../game/game.js";
import { Inspector } from "../inspection/inspection.js";
import { Configuration } from "../loading/configuration.js";
import { ModdedDelegate } from "../loading/delegate.js";
import { InstalledMods } from "../loading/installed.js";
import { ModFactory } from "../loading/mod-factory.js";
import { ModFunctions } from "../loading/mod-functions.js";
import { modHostModule } from "../loading/mod-host.js";
import { ModRunner } from "../loading/mod-runner.js";
import { Players } from "../loading/players.js";
import { PostInits } from "../loading/post-inits.js";
import { Prefabs } from "../loading/prefabs.js";
import { Startup } from "../loading/startup.js";
import { Attempt } from "../reload/attempt.js";
import { HostWrites } from "../reload/host-writes.js";
import { ModManager } from "../reload/mod-manager.js";
import { Rebuild } from "../reload/rebuild.js";
import { Reloader } from "../reload/reloader.js";
import { Staleness } from "../reload/staleness.js";
import { ModStores } from "../saves/mod-stores.js";
import { Saves } from "../saves/saving.js";
import { UnclaimedSaveData } from "../saves/unclaimed.js";
import { Environment } from "../scripting/environment.js";
import { openPackage } from "../scripting/package.js";
import type { RuntimeOptions } from "./options.js";
import { assembleScripting } from "./scripting.js";

/** Makes all the parts of a runtime, and gives those that `Runtime` itself works with. */
export function assemble<W extends World>(game: Game<W>, options: RuntimeOptions) {
  const scripting = assembleScripting(game, options, () => {
    // A tick or a start switches mods off at its own end, and no entity may be half built.
    const isBusy = world.isTicking.current || progress.isStarting.current || journal.activity.build;
    if (!isBusy) mods.settle();
  });
  const { vm, bridge, world, progress, active, modules, globals, files, libraries, store } = scripting;
  const { journal, slots, builds, recorder, output, faults, profiler, names, threads, unloadHandlers } =
    scripting;
  const { layout } = game;
  const { convention, lifecycle } = game.createRules(world, {
    bridge,
    globals,
    modules,
    files,
    store,
    faults,
    names,
    journal,
    progress,
  });

  const stores = new ModStores(bridge, active);
  const unclaimed = new UnclaimedSaveData(world, bridge, faults, active, stores, lifecycle);
  const saves = new Saves(world, bridge, stores, unclaimed, lifecycle);

  const configuration = new Configuration(vm, faults, convention);
  const postInits = new PostInits(bridge, faults, active, journal, builds);
  const prefabs = new Prefabs({
    vm,
    bridge,
    world,
    progress,
    journal,
    builds,
    files,
    libraries,
    modules,
    convention,
    lifecycle,
  });
  const functions = new ModFunctions({
    unloadHandlers,
    vm,
    faults,
    journal,
    files,
    modules,
    configuration,
    postInits,
    stores,
    convention,
  });
  const factory = new ModFactory(vm, faults, files, configuration, convention, (mod) =>
    functions.furnish(new Environment(vm, globals, libraries, modules, mod)),
  );
  const runner = new ModRunner({
    unloadHandlers,
    vm,
    slots,
    faults,
    active,
    journal,
    builds,
    recorder,
    profiler,
    files,
    modules,
    prefabs,
    postInits,
  });
  const installed = new InstalledMods(vm, factory);
  const players = new Players(world, bridge.links, builds, unclaimed, lifecycle, options.playerPrefab);
  const startup = new Startup(world, active, runner, players, unclaimed, lifecycle, options.worldPrefab);
  world.useDelegate(
    new ModdedDelegate({
      threads,
      bridge,
      world,
      faults,
      builds,
      modules,
      prefabs,
      postInits,
      unclaimed,
      convention,
      lifecycle,
    }),
  );

  const reloader = new Reloader(active, factory, runner, faults, output, (mods, onTrial) => {
    const parts = { world, faults, active, progress, journal, builds, stores, factory, runner, players };
    const staleness = new Staleness(slots, active, builds, libraries);
    const rebuild = new Rebuild(world, bridge, faults, journal, builds, unclaimed);
    return new Attempt(
      parts,
      staleness,
      rebuild,
      new HostWrites(slots, journal.foreignLayers),
      mods,
      onTrial,
    );
  });
  const inspector = new Inspector(
    active,
    names,
    journal.foreignLayers,
    {
      modules: vm.loaded,
      prefabs: prefabs.table,
    },
    layout.sharesModules,
  );
  const mods = new ModManager({
    stores,
    runner,
    bridge,
    world,
    layout,
    faults,
    active,
    installed,
    configuration,
    postInits,
    prefabs,
    inspector,
    reloader,
  });

  names.entryNames.set(prefabs.table, "the prefab");
  postInits.kinds.set("prefab", (name) => prefabs.exists(name));
  postInits.kinds.set("component", (name) => world.delegate.hasComponent(toText(name)));
  openPackage(vm, modules, (mod, name, value) => {
    if (convention.isPlaceholder?.(name, value)) mod.noteDormant("class", name, faults.runningLocation(mod));
  });
  modules.native.set("postinits", () => postInits.module());
  modules.native.set("modhost", () =>
    modHostModule({ vm, active, installed, journal, configuration, files, store, modules }),
  );
  libraries.add(coreLibrary);
  // The world's delegate leads to every other part that holds Lua values.
  vm.collector.roots.push(scripting, convention, lifecycle);
  vm.collector.host = new ModMemory(bridge.links, active, faults);
  bridge.makeClass = vm.globals.peek("Class");

  return {
    vm,
    bridge,
    world,
    faults,
    active,
    modules,
    globals,
    libraries,
    profiler,
    factory,
    mods,
    saves,
    startup,
    progress,
    slots,
    journal,
    output,
    unloadHandlers,
    promises: threads.promises,
    lifecycle,
  };
}
