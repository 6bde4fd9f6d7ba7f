import { onDemand } from "../../bridge/backings.js";
import type { Bridge } from "../../bridge/bridge.js";
import { LuaError } from "../../vm/errors.js";
import { LuaFunction } from "../../vm/functions.js";
import { checkString, checkTable, defineAll } from "../../vm/library/arguments.js";
import type { Chunk } from "../../vm/prototype.js";
import { runningOwner } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { all, first, type Key, NOTHING, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { PrefabDefinition } from "../../world/delegate.js";
import type { Entity } from "../../world/entity.js";
import type { World } from "../../world/world.js";
import type { GameLifecycle, ModConvention } from "../game/game.js";
import { MAIN_FILE } from "../model/manifest.js";
import { asMod, LoadPhase, type Mod } from "../model/mod.js";
import type { Progress } from "../model/progress.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { Journal } from "../ownership/journal.js";
import type { FileSystem } from "../scripting/file-system.js";
import type { Libraries } from "../scripting/libraries.js";
import type { Modules } from "../scripting/modules.js";

const NO_LIST = "PrefabFiles must be a list of names";

interface Parts {
  readonly vm: Vm;
  readonly bridge: Bridge;
  readonly world: World;
  readonly progress: Progress;
  readonly journal: Journal;
  readonly builds: BuildTracker;
  readonly files: FileSystem;
  readonly libraries: Libraries;
  readonly modules: Modules;
  readonly convention: Pick<ModConvention, "loadPrefabs" | "prefabRegistered">;
  readonly lifecycle: Pick<GameLifecycle, "prefabArguments">;
}

/** `Prefabs`: the host's, its libraries' as they are asked for, and the mods'. */
export class Prefabs {
  readonly table: Table;
  private readonly loading = new Set<string>();

  constructor(private readonly parts: Parts) {
    const { vm, libraries, world } = parts;
    this.table = vm.table();
    this.table.watch();
    const fill = () => {
      for (const name of [...libraries.names("prefabs"), ...world.prefabs.keys()])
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
    const { libraries, world, journal } = this.parts;
    journal.activity.reads?.add(this.table, name);
    return (
      libraries.find("prefabs", name) !== undefined ||
      world.prefabs.has(toText(name)) ||
      this.table.peek(name) !== undefined
    );
  }

  /** The names of those that the mod has registered, and that can be spawned. */
  registeredBy(mod: Mod): string[] {
    const own = mod
      .allLayers()
      .filter(({ slot }) => slot.table === this.table && this.canSpawn(String(slot.place)));
    return [...new Set(own.map(({ slot }) => toText(String(slot.place))))];
  }

  /** One may be registered without a function. */
  private canSpawn(name: string): boolean {
    const prefab = this.lookUp(name);
    return prefab instanceof Table && prefab.peek("fn") !== undefined;
  }

  find(text: string): PrefabDefinition | undefined {
    const { vm, bridge, journal } = this.parts;
    const name = fromText(text);
    const prefab = this.lookUp(name);
    if (!(prefab instanceof Table)) return undefined;
    const fn = () => {
      journal.activity.reads?.add(this.table, name);
      const build = prefab.get("fn");
      if (!(build instanceof LuaFunction)) return undefined;
      this.parts.builds.noteBuilder(prefab.owner);
      const spawner = vm.heap.owner;
      // An entity is its prefab's work, not that of whoever spawns it.
      vm.heap.owner = undefined;
      try {
        const made = bridge.call(
          build,
          bridge.toArguments(undefined, this.parts.lifecycle.prefabArguments?.() ?? []),
          `the function of prefab "${text}"`,
        );
        return bridge.toHost(first(made)) as Entity | undefined;
      } finally {
        vm.heap.owner = spawner;
      }
    };
    return { name: text, fn };
  }

  /** This may run a library's file, whose error the host must get in its own form. */
  private lookUp(name: string): Value {
    try {
      return this.table.peek(name);
    } catch (error) {
      throw error instanceof LuaError && this.parts.vm.budget.isIdle
        ? this.parts.bridge.faults.toHost(error)
        : error;
    }
  }

  /** The mod's `PrefabFiles`. */
  loadListed(mod: Mod): void {
    const { convention } = this.parts;
    if (convention.loadPrefabs) convention.loadPrefabs(mod, (onPrefab) => this.loadFiles(mod, onPrefab));
    else this.loadFiles(mod);
  }

  private loadFiles(mod: Mod, onPrefab?: (prefab: Table) => void): void {
    const { vm, files } = this.parts;
    const listed = mod.environment.peek("PrefabFiles");
    const refuse = (reason: string, about: string) => {
      const error = vm.error(reason);
      const main = files.findIn(mod, MAIN_FILE);
      const line = mod.files.lineWith(MAIN_FILE, about) ?? mod.files.lineWith(MAIN_FILE, "PrefabFiles");
      if (main && line) error.stack = [{ chunk: files.chunkOf(main), line, name: undefined }];
      return error;
    };
    if (listed !== undefined && !(listed instanceof Table)) throw refuse(NO_LIST, "PrefabFiles");
    for (const [, file] of listed?.entries() ?? []) {
      if (typeof file !== "string") throw refuse(NO_LIST, "PrefabFiles");
      const prefabs = this.loadFile(`prefabs/${file}`, (reason) => refuse(reason, `"${file}"`));
      for (const prefab of prefabs) onPrefab?.(prefab);
    }
  }

  private loadFile(name: string, refuse = (reason: string) => this.parts.vm.error(reason)): Table[] {
    const { vm, modules } = this.parts;
    const chunk = modules.findChunk(name.replace(/\.lua$/, ""), asMod(runningOwner(vm)));
    if (!chunk) throw refuse(`there is no prefab file scripts/${name}.lua`);
    const prefabs = vm.enter(vm.heap.owner, "loadMs", () => this.run(chunk));
    for (const prefab of prefabs) this.register(prefab, chunk.file);
    return prefabs;
  }

  private run(chunk: Chunk): Table[] {
    const { vm, modules } = this.parts;
    const isPrefab = (value: Value): value is Table =>
      value instanceof Table && typeof value.peek("name") === "string";
    return all(vm.call(vm.load(chunk, modules.environmentOf(chunk) ?? vm.globals))).filter(isPrefab);
  }

  private register(prefab: Table, file = MAIN_FILE): void {
    const { vm } = this.parts;
    const name = prefab.get("name");
    if (typeof name !== "string") throw vm.error("a prefab needs a name");
    this.table.set(name, prefab);
    const mod = asMod(vm.heap.owner);
    if (mod) this.parts.convention.prefabRegistered?.(mod, prefab, file);
  }

  private supply(name: Key): Value {
    const { vm, libraries, world, bridge, modules } = this.parts;
    // Main files see none.
    if (this.parts.progress.phase < LoadPhase.Prefabs || typeof name !== "string") return undefined;
    const hosts = world.prefabs.get(toText(name));
    if (hosts) {
      const prefab = libraries.run("", () =>
        first(vm.call(vm.globals.peek("Prefab"), [name, bridge.toLua(hosts.fn)])),
      );
      this.underlay(name, prefab);
      return prefab;
    }
    const module = libraries.find("prefabs", name);
    const chunk = module === undefined || this.loading.has(module) ? undefined : modules.findChunk(module);
    if (module === undefined || !chunk) return undefined;
    this.loading.add(module);
    try {
      const shadowing = asMod(chunk.owner);
      if (shadowing) modules.runAs(shadowing, module, () => this.loadFile(module));
      else this.loadFromLibrary(module, chunk);
      return this.table.peek(name);
    } finally {
      this.loading.delete(module);
    }
  }

  private loadFromLibrary(module: string, chunk: Chunk): void {
    const { vm, libraries } = this.parts;
    libraries.run(module, (results) => {
      vm.loaded.get(module);
      for (const prefab of this.run(chunk)) {
        const name = prefab.peek("name") as string;
        this.underlay(name, prefab);
        results.push({ table: this.table, place: name, phase: LoadPhase.Prefabs });
      }
    });
  }

  /** A mod's prefab of that name stays on top. */
  private underlay(name: string, prefab: Value): void {
    const slot = this.parts.bridge.slots.find(this.table, name);
    if (slot) slot.base.value = prefab;
    if (!slot || slot.top === slot.base) this.table.store(name, prefab);
  }
}
