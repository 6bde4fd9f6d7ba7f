import type { Mod } from "./mod.js";

/** The mods that take part in the world. */
export class Lineup {
  /** In load order. */
  mods: readonly Mod[] = [];
  /** Those whose `scripts/` folder is on the search path. Each joins just before its main files run. */
  searched: readonly Mod[] = [];

  find(id: string): Mod | undefined {
    return this.mods.find((mod) => mod.id === id);
  }
}
