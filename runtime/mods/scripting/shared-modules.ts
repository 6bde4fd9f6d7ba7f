import type { Value } from "../../vm/values.js";
import { LoadPhase, type Mod } from "../model/mod.js";
import type { FoundFile } from "./file-system.js";
import { Modules, moduleNames } from "./modules.js";

/** All mods' `scripts/` make one search path, the last mod first and the host's modules last. */
export class SharedModules extends Modules {
  /** The mod's files take the place of modules of their names, unless one ran before the mod's turn. */
  join(mod: Mod): void {
    const { vm, journal } = this;
    const { active, libraries } = this.sources;
    for (const name of moduleNames(mod).filter((name) => !this.fixed.has(name))) {
      journal.mark(mod, vm.loaded, name);
      const change = { table: vm.loaded, place: name, phase: LoadPhase.Main };
      const wasRequired = active.joined.some((earlier) => earlier.reads[LoadPhase.Main]?.covers(change));
      const isLoaded = vm.loaded.peek(name) !== undefined;
      if (isLoaded && !wasRequired && (libraries.isRepeatable(name) || this.isShadowed(name)))
        vm.loaded.set(name, undefined);
    }
  }

  worldwide(name: string): string {
    return name;
  }

  environmentOf(): undefined {
    return undefined;
  }

  functionsFor(): Record<string, Value> {
    return {};
  }

  protected findShared(paths: readonly string[]): FoundFile | undefined {
    for (const path of paths) {
      const found = this.sources.files.find(path);
      if (found) return found;
    }
    return undefined;
  }

  protected notFound(path: string): string {
    return `\n\tno file 'scripts/${path}.lua' in any mod, or in this runtime`;
  }
}
