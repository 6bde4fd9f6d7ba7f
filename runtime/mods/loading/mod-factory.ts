import { LuaError } from "../../vm/errors.js";
import type { Table } from "../../vm/table.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";
import type { ModFiles } from "../files/source.js";
import type { ModConvention } from "../game/game.js";
import { MANIFEST } from "../model/manifest.js";
import { Mod } from "../model/mod.js";
import type { FileSystem } from "../scripting/file-system.js";
import type { Configuration } from "./configuration.js";

/** Makes runs of mods, up to the point where their main files would run. */
export class ModFactory {
  constructor(
    private readonly vm: Vm,
    private readonly faults: Faults,
    private readonly files: FileSystem,
    private readonly configuration: Configuration,
    private readonly convention: Pick<ModConvention, "manifestGlobals" | "readManifest">,
    private readonly makeEnvironment: (mod: Mod) => Table,
  ) {}

  /** `earlier` is the run that it replaces. Throws a `LuaError` or a `ModError`. */
  instantiate(id: string, files: ModFiles, earlier: Mod | undefined): Mod {
    const { vm, configuration, faults } = this;
    const mod = new Mod(id, files);
    mod.isReload = earlier !== undefined;
    this.readManifest(mod);
    vm.enter(mod, "loadMs", () => {
      configuration.apply(mod);
      for (const problem of configuration.problemsOf(mod))
        faults.warn(problem, mod, mod.placeOf("configuration_options"));
      mod.environment = this.makeEnvironment(mod);
      if (!earlier?.reloadData) return;
      // A copy, so that a reload which fails leaves the old version's as it was.
      mod.reloadData = vm.table();
      for (const [key, value] of earlier.reloadData.entries()) mod.reloadData.store(key, value);
    });
    return mod;
  }

  /** Reads the manifest and options of a mod that is not going to run, without a word about their faults. */
  peek(id: string, files: ModFiles): Mod | undefined {
    const mod = new Mod(id, files);
    mod.isDiscarded = true;
    try {
      this.readManifest(mod);
      this.vm.enter(mod, "loadMs", () => this.configuration.apply(mod));
      return mod;
    } catch (error) {
      if (error instanceof LuaError && this.vm.isFatal(error)) throw error;
      return undefined;
    }
  }

  private readManifest(mod: Mod): void {
    const { vm, files, convention } = this;
    const info = vm.enter(mod, "loadMs", () => {
      const globals = vm.table(convention.manifestGlobals?.(mod));
      const found = files.findIn(mod, MANIFEST);
      if (found) vm.call(vm.load(files.chunkOf(found), globals));
      return globals;
    });
    mod.manifest = convention.readManifest(mod, info);
  }
}
