import type { Table } from "../vm/table.js";
import type { Mod } from "./mod.js";

/** The mods that take part in the world. */
export class Lineup {
  /** In load order. */
  mods: readonly Mod[] = [];
  /** Those whose `scripts/` folder is on the search path. Each joins just before its main files run. */
  searched: readonly Mod[] = [];

  /** The `modinfo` of a mod that is installed, but does not run. */
  idleInfo: (id: string) => Table | undefined = () => undefined;

  find(id: string): Mod | undefined {
    return this.mods.find((mod) => mod.id === id);
  }
}
