import type { Game, GameLifecycle } from "../mods/game/game.js";
import { checked, object, optional, shape } from "../mods/saves/shapes.js";
import type { Clock } from "../world/clock.js";
import { World } from "../world/world.js";
import { plainGlobals } from "./globals.js";
import { jsonLibrary } from "./json.js";
import { readManifest } from "./manifest.js";

const Entries = object({
  tickRate: optional(shape<number>("a number above 0", (value) => typeof value === "number" && value > 0)),
});

function lifecycleOf(clock: Clock): GameLifecycle {
  return {
    save: () => ({ tickRate: clock.tickRate }),
    load(save, refuse) {
      // A save without a tick rate is from one of the other entry points.
      clock.time = save.ticks / (checked(Entries, save, refuse).tickRate ?? 30);
    },
  };
}

/** A host's own game: the engine's world, and the plain convention for mods. */
export const PLAIN_GAME: Game = {
  createWorld: (options) => new World(options),
  layout: { folder: "mods/", sharesModules: false, configFile: "config.lua" },
  guardsHost: true,
  changesObject: ({ changes, signature }) => changes ?? signature.results.length === 0,
  createRules(world, { bridge, modules, faults, progress }) {
    Object.assign(world.globals, plainGlobals(world, progress));
    const json = jsonLibrary(bridge);
    json.watch();
    bridge.vm.globals.store("json", json);
    modules.native.set("json", () => json);
    return {
      convention: {
        readManifest: (mod, info) => readManifest(mod, info, faults),
        furnish: (environment) => environment.inheritGlobals(),
      },
      lifecycle: lifecycleOf(world.clock),
    };
  },
};
