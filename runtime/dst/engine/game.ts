import engineLibrary from "moonhook:lua/dst/engine";
import { js } from "../../fengari/js.js";
import type { Game } from "../../mods/game/game.js";
import { Runtime as BaseRuntime } from "../../mods/runtime.js";
import { Entity } from "./entity.js";
import { gameGlobals } from "./globals.js";
import { GameConvention } from "./mods/convention.js";
import { declareGlobals, followWorld, hideFrontEnd } from "./mods/globals.js";
import { LAYOUT } from "./mods/layout.js";
import { WorldLifecycle } from "./mods/lifecycle.js";
import { Settings } from "./mods/settings.js";
import type { RuntimeOptions } from "./options.js";
import { World } from "./world.js";

export type Runtime = BaseRuntime<World>;

/** The game's way of naming methods, which hosts' hand-written declarations rely on too. */
const SETTER = /^(?:Set|Add|Remove|Enable|Disable|Make|Hide|Show)/;

function gameFor(options: RuntimeOptions, mapType: World["mapType"] | undefined): Game<World> {
  const { animationLength, mapSize, strictGlobals = false } = options;
  return {
    createWorld(common) {
      const world = new World({ ...common, animationLength, mapSize });
      if (mapType) world.mapType = mapType;
      return world;
    },
    layout: LAYOUT,
    guardsHost: false,
    changesObject: ({ name, changes }) => changes ?? SETTER.test(name),
    createRules(world, { bridge, globals, modules, files, store, faults, names, journal, progress }) {
      const { vm } = bridge;
      followWorld(globals, bridge, world, progress);
      hideFrontEnd(vm, globals, journal);
      vm.globals.store("global", declareGlobals(vm, globals));
      const settings = new Settings(vm, store, faults);
      modules.native.set("modhost/settings", () => settings.module());
      const convention = new GameConvention(bridge, files, faults, settings, options);
      names.entryNames.set(convention.replicated, "a replica for");
      world.modReplicas = convention;
      return { convention, lifecycle: new WorldLifecycle(world, vm, globals, strictGlobals) };
    },
  };
}

/** The game's engine on moonhook's. `mapType` is a class of map with further rules. */
export function createGameRuntime(options: RuntimeOptions, mapType?: World["mapType"]): Runtime {
  const runtime = new BaseRuntime(gameFor(options, mapType), { ...options, js });
  runtime.expose(gameGlobals(runtime.world));
  runtime.defineModule("entityscript", Entity);
  runtime.defineLibrary(engineLibrary);
  return runtime;
}
