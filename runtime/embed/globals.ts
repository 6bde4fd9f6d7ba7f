import { declareFunction } from "../declarations/declare.js";
import type { Progress } from "../mods/model/progress.js";
import type { World } from "../world/world.js";

/** How mods find entities. */
export function plainGlobals(world: World, progress: Progress): Record<string, unknown> {
  return {
    GetWorldEntity: declareFunction("(): EntityScript? // Nil until the sim post-inits.", () =>
      progress.isWorldHidden ? undefined : world.root,
    ),
    GetPlayers: declareFunction("(): EntityScript[]", () =>
      progress.isWorldHidden ? [] : [...world.players],
    ),
    FindEntities: declareFunction(
      "(x: number, y?: number, z: number, radius: number, must?: string[], cant?: string[], oneOf?: string[]): EntityScript[] // By their tags, nearest first.",
      (
        x: number,
        _y: unknown,
        z: number,
        radius: number,
        must?: string[],
        cant?: string[],
        oneOf?: string[],
      ) => (progress.isWorldHidden ? [] : world.findEntities(x, z, radius, { must, cant, oneOf })),
    ),
  };
}
