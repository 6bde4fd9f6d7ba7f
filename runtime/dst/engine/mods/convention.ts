import type { Bridge } from "../../../bridge/bridge.js";
import type { Faults } from "../../../mods/faults/faults.js";
import type { ModApi, ModConvention } from "../../../mods/game/game.js";
import { MAIN_FILE, type Manifest, tablesIn } from "../../../mods/model/manifest.js";
import type { Mod } from "../../../mods/model/mod.js";
import type { Environment } from "../../../mods/scripting/environment.js";
import type { FileSystem } from "../../../mods/scripting/file-system.js";
import { native } from "../../../vm/functions.js";
import { checkFunction, checkString } from "../../../vm/library/arguments.js";
import { plainString } from "../../../vm/library/base.js";
import { Table } from "../../../vm/table.js";
import { fromText, toText } from "../../../vm/text.js";
import { isTruthy, type Value } from "../../../vm/values.js";
import { Entity } from "../entity.js";
import type { RuntimeOptions } from "../options.js";
import type { StateHandler } from "../world-state.js";
import { manifestGlobals, readManifest } from "./manifest.js";
import { SETTING_FIELDS, type Settings } from "./settings.js";

const SHARED_GLOBALS = "pairs ipairs print math table type string tostring require AddHook".split(" ");

/** These join the environment just before the game post-inits. */
const LATE_GLOBALS = ["TheFrontEnd", "TheGlobalInstance", "TheSim", "Point"];

/** What a mod of the game looks like. */
export class GameConvention implements ModConvention {
  readonly settingFields = SETTING_FIELDS;
  readonly componentMethods: Record<string, Value>;
  /** The components that mods gave a replica. As a watched table, it is undone with them. */
  readonly replicated: Table;

  constructor(
    private readonly bridge: Bridge,
    private readonly files: FileSystem,
    private readonly faults: Faults,
    private readonly settings: Settings,
    private readonly options: Pick<RuntimeOptions, "locale" | "strictGlobals">,
  ) {
    this.replicated = bridge.vm.table();
    this.replicated.watch();
    this.componentMethods = {
      WatchWorldState: worldStateMethod(bridge, "watch"),
      StopWatchingWorldState: worldStateMethod(bridge, "unwatch"),
    };
  }

  hasReplica(component: string): boolean {
    return this.replicated.get(fromText(component)) !== undefined;
  }

  manifestGlobals(mod: Mod): Record<string, Value> {
    return manifestGlobals(mod, this.options.locale ?? "en");
  }

  readManifest(mod: Mod, info: Table): Manifest {
    return readManifest(mod, info, this.faults, Boolean(this.options.strictGlobals));
  }

  /** A plain table, as in the game, that reaches the globals only through `GLOBAL`. */
  furnish(environment: Environment, api: ModApi): void {
    const { vm } = this.bridge;
    const { mod, table } = environment;
    const complain = (message: Value) =>
      this.faults.warn(toText(plainString(vm, message ?? "assertion failed!")), mod);
    environment.define({
      GLOBAL: vm.globals,
      env: table,
      MODROOT: this.files.folderOf(mod),
      postinitfns: vm.table(),
      postinitdata: vm.table(),
    });
    environment.defineFunctions({
      moderror: (message) => void complain(message),
      modassert(test, message) {
        if (!isTruthy(test)) complain(message);
        return test;
      },
      AddReplicableComponent: (...args) => void this.replicated.set(checkString(vm, args, 1), true),
      AddPlayerPostInit: (...args) => void api.addPostInit("player", checkFunction(vm, args, 1)),
      AddGlobalClassPostConstruct: (...args) =>
        void api.addPostConstruct(
          checkString(vm, args, 1),
          checkFunction(vm, args, 3),
          checkString(vm, args, 2),
        ),
    });
    environment.shareGlobals(SHARED_GLOBALS, LATE_GLOBALS);
  }

  restoreSettings(mod: Mod): void {
    for (const isClient of [false, true]) this.settings.restore(mod, isClient);
  }

  loadPrefabs(mod: Mod, load: (onPrefab: (prefab: Table) => void) => void): void {
    const { vm } = this.bridge;
    const { environment } = mod;
    const own = vm.table();
    environment.store("Prefabs", own);
    for (const name of ["LoadPrefabFile", "RegisterPrefabs"]) environment.store(name, vm.globals.peek(name));
    load((prefab) => own.store(prefab.peek("name") as string, prefab));
    this.checkAssets(mod, environment.peek("Assets"), MAIN_FILE);
  }

  prefabRegistered(mod: Mod, prefab: Table, file: string): void {
    this.checkAssets(mod, prefab.peek("assets"), file);
  }

  /** An outline is a class that is only there to be patched, in the place of one that the game has. */
  isPlaceholder(name: string, module: Value): boolean {
    return module instanceof Table && module.peek("_outlineof") === name;
  }

  /** The runtime has none of the game's art, so a file that the mod lacks may yet be there in the game. */
  private checkAssets(mod: Mod, assets: Value, file: string): void {
    const { files, faults } = this;
    const paths = tablesIn(assets).map((asset) => asset.peek("file"));
    for (const path of paths) {
      if (typeof path !== "string" || !/[\\/]/.test(path) || files.find(path)) continue;
      faults.warn(
        `the asset "${toText(path)}" is in no loaded mod; if the game lacks it too, it will fail there`,
        mod,
        { mod: mod.id, file, line: mod.files.lineWith(file, path) },
      );
    }
  }
}

function worldStateMethod(bridge: Bridge, act: "watch" | "unwatch"): Value {
  return native((self, variable, fn) => {
    const component = bridge.toHost(self) as { inst?: unknown } | undefined;
    const inst = component?.inst;
    if (!component || !(inst instanceof Entity))
      throw bridge.vm.error("the component has no entity in its field 'inst'");
    inst.world.state[act](
      inst,
      component,
      String(bridge.toHost(variable)),
      bridge.toHost(fn) as StateHandler,
    );
    return undefined;
  });
}
