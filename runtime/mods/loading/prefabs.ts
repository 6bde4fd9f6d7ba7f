import { onDemand } from "../../bridge/backings.js";
import type { Entity } from "../../dst/engine/entity.js";
import { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { checkString, checkTable, defineAll } from "../../vm/library/arguments.js";
import type { Chunk } from "../../vm/prototype.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { all, first, type Key, NOTHING, type Value } from "../../vm/values.js";
import type { PrefabDefinition } from "../../world/delegate.js";
import type { Core } from "../core.js";
import { asMod, type Mod, Phase } from "../mod.js";
import { tablesIn } from "./manifest.js";

const MAIN = "modmain.lua";
const NO_LIST = "PrefabFiles must be a list of names";

/** `Prefabs`: the host's, the stock game's as they are asked for, and the mods'. */
export class Prefabs {
  readonly table: Table;
  /** As in the game, main files see none. */
  isOpen = false;
  private readonly loading = new Set<string>();

  constructor(private readonly core: Core) {
    const { vm, stock } = core;
    this.table = vm.table();
    this.table.watch();
    const fill = () => {
      for (const name of [...stock.names("prefabs"), ...core.world.prefabs.keys()])
        this.table.peek(fromText(name));
    };
    this.table.backing = onDemand({ get: (name) => this.supply(name), fill });
    vm.globals.store("Prefabs", this.table);
    const register = (...args: Value[]) => {
      for (let at = 1; at <= args.length; at++) this.register(checkTable(vm, args, at));
      return NOTHING;
    };
    defineAll(
      vm,
      {
        PrefabExists: (name) => typeof name === "string" && this.exists(name),
        RegisterPrefabs: register,
        RegisterSinglePrefab: register,
        LoadPrefabFile: (...args) => vm.list(this.loadFile(checkString(vm, args, 1))),
      },
      vm.globals,
    );
  }

  exists(name: string): boolean {
    const { stock, world, journal } = this.core;
    journal.activity.reads?.add(this.table, name);
    return (
      stock.find("prefabs", name) !== undefined ||
      world.prefabs.has(toText(name)) ||
      this.table.peek(name) !== undefined
    );
  }

  /** A skin is registered as a prefab, but has no function. */
  canSpawn(name: string): boolean {
    const prefab = this.lookUp(name);
    return prefab instanceof Table && prefab.peek("fn") !== undefined;
  }

  find(text: string): PrefabDefinition | undefined {
    const { vm, bridge, journal } = this.core;
    const name = fromText(text);
    const prefab = this.lookUp(name);
    if (!(prefab instanceof Table)) return undefined;
    const fn = () => {
      journal.activity.reads?.add(this.table, name);
      const build = prefab.get("fn");
      if (!(build instanceof LuaFunction)) return undefined;
      this.core.origins.noteBuilder(prefab.owner);
      const spawner = vm.heap.owner;
      // An entity is its prefab's work, not that of whoever spawns it.
      vm.heap.owner = undefined;
      try {
        const made = bridge.call(
          build,
          [bridge.toLua(this.core.world.sim)],
          `the function of prefab "${text}"`,
        );
        return bridge.toHost(first(made)) as Entity | undefined;
      } finally {
        vm.heap.owner = spawner;
      }
    };
    return { name: text, fn };
  }

  /** This may run a stock file, whose error the host must get in its own form. */
  private lookUp(name: string): Value {
    try {
      return this.table.peek(name);
    } catch (error) {
      throw error instanceof LuaError && this.core.vm.budget.isIdle ? this.core.faults.toHost(error) : error;
    }
  }

  /** The mod's `PrefabFiles` and `Assets`. */
  loadListed(mod: Mod): void {
    const { vm, files } = this.core;
    const { environment } = mod;
    const own = vm.table();
    environment.store("Prefabs", own);
    for (const name of ["LoadPrefabFile", "RegisterPrefabs"]) environment.store(name, vm.globals.peek(name));
    const listed = environment.peek("PrefabFiles");
    const refuse = (reason: string, about: string) => {
      const error = vm.error(reason);
      const main = files.findIn(mod, MAIN);
      const line = mod.files.lineWith(MAIN, about) ?? mod.files.lineWith(MAIN, "PrefabFiles");
      if (main && line) error.stack = [{ chunk: files.chunkOf(main), line, name: undefined }];
      return error;
    };
    if (listed !== undefined && !(listed instanceof Table)) throw refuse(NO_LIST, "PrefabFiles");
    for (const [, file] of listed?.entries() ?? []) {
      if (typeof file !== "string") throw refuse(NO_LIST, "PrefabFiles");
      const prefabs = this.loadFile(`prefabs/${file}`, (reason) => refuse(reason, `"${file}"`));
      for (const prefab of prefabs) own.store(prefab.peek("name") as string, prefab);
    }
    this.checkAssets(mod, environment.peek("Assets"), MAIN);
  }

  private loadFile(name: string, refuse = (reason: string) => this.core.vm.error(reason)): Table[] {
    const { vm, modules } = this.core;
    const chunk = modules.findChunk(name.replace(/\.lua$/, ""));
    if (!chunk) throw refuse(`there is no prefab file scripts/${name}.lua`);
    const prefabs = vm.enter(vm.heap.owner, "loadMs", () => this.run(chunk));
    for (const prefab of prefabs) this.register(prefab, chunk.file);
    return prefabs;
  }

  private run(chunk: Chunk): Table[] {
    const { vm } = this.core;
    const isPrefab = (value: Value): value is Table =>
      value instanceof Table && typeof value.peek("name") === "string";
    return all(vm.call(vm.load(chunk, vm.globals))).filter(isPrefab);
  }

  private register(prefab: Table, file = MAIN): void {
    const { vm } = this.core;
    const name = prefab.get("name");
    if (typeof name !== "string") throw vm.error("a prefab needs a name");
    this.table.set(name, prefab);
    const mod = asMod(vm.heap.owner);
    if (mod) this.checkAssets(mod, prefab.peek("assets"), file);
  }

  /** The runtime has none of the game's art, so a file that the mod lacks may yet be there in the game. */
  private checkAssets(mod: Mod, assets: Value, file: string): void {
    const { files, faults } = this.core;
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

  private supply(name: Key): Value {
    const { vm, stock, world, bridge, modules } = this.core;
    if (!this.isOpen || typeof name !== "string") return undefined;
    const hosts = world.prefabs.get(toText(name));
    if (hosts) {
      const prefab = stock.run("", () =>
        first(vm.call(vm.globals.peek("Prefab"), [name, bridge.toLua(hosts.fn)])),
      );
      this.underlay(name, prefab);
      return prefab;
    }
    const module = stock.find("prefabs", name);
    const chunk = module === undefined || this.loading.has(module) ? undefined : modules.findChunk(module);
    if (module === undefined || !chunk) return undefined;
    this.loading.add(module);
    try {
      const shadowing = asMod(chunk.owner);
      if (shadowing) modules.runAs(shadowing, module, () => this.loadFile(module));
      else this.loadStock(module, chunk);
      return this.table.peek(name);
    } finally {
      this.loading.delete(module);
    }
  }

  private loadStock(module: string, chunk: Chunk): void {
    const { vm, stock } = this.core;
    stock.run(module, (results) => {
      vm.loaded.get(module);
      for (const prefab of this.run(chunk)) {
        const name = prefab.peek("name") as string;
        this.underlay(name, prefab);
        results.push({ table: this.table, place: name, phase: Phase.Prefabs });
      }
    });
  }

  /** A mod's prefab of that name stays on top. */
  private underlay(name: string, prefab: Value): void {
    const slot = this.core.bridge.slots.find(this.table, name);
    if (slot) slot.base.value = prefab;
    if (!slot || slot.top === slot.base) this.table.store(name, prefab);
  }
}
