import * as v from "valibot";
import type { Game, GameLifecycle } from "../mods/game/game.js";
import { checked } from "../mods/saves/format.js";
import type { Clock } from "../world/clock.js";
import { World } from "../world/world.js";
import { plainGlobals } from "./globals.js";
import { readManifest } from "./manifest.js";

/** A save without a tick rate is from one of the other entry points. */
const Entries = v.object({ tickRate: v.optional(v.pipe(v.number(), v.gtValue(0)), 30) });

function lifecycleOf(clock: Clock): GameLifecycle {
  return {
    save: () => ({ tickRate: clock.tickRate }),
    load(save, refuse) {
      clock.time = save.ticks / checked(Entries, save, refuse).tickRate;
    },
  };
}

/** A host's own game: the engine's world, and the plain convention for mods. */
export const PLAIN_GAME: Game = {
  createWorld: (options) => new World(options),
  layout: { folder: "mods/", sharesModules: false, configFile: "config.lua" },
  changesObject: ({ changes, signature }) => changes ?? signature.results.length === 0,
  createRules(world, { faults, progress }) {
    Object.assign(world.globals, plainGlobals(world, progress));
    return {
      convention: {
        readManifest: (mod, info) => readManifest(mod, info, faults),
        furnish: (environment) => environment.inheritGlobals(),
      },
      lifecycle: lifecycleOf(world.clock),
    };
  },
};
