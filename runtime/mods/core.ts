import coreLibrary from "moonhook:lua/core";
import { Bridge } from "../bridge/bridge.js";
import { addHookFunction } from "../bridge/hooks.js";
import { World } from "../dst/engine/world.js";
import { openJs } from "../vm/interop/index.js";
import { openLibraries } from "../vm/library/index.js";
import { runningOwner } from "../vm/stack.js";
import { Table } from "../vm/table.js";
import { toText } from "../vm/text.js";
import type { Owner } from "../vm/values.js";
import { Vm } from "../vm/vm.js";
import { ModdedDelegate } from "./delegate.js";
import { culpritOf } from "./faults/explain.js";
import { Faults } from "./faults/faults.js";
import { FileSystem } from "./files/file-system.js";
import { PrivateStore } from "./files/store.js";
import { Lineup } from "./lineup.js";
import { Configuration } from "./loading/configuration.js";
import { modHostModule } from "./loading/mod-host.js";
import { PostInits } from "./loading/post-inits.js";
import { Prefabs } from "./loading/prefabs.js";
import { RECORD_BYTES } from "./mod.js";
import { type RuntimeOptions, resolveLimits } from "./options.js";
import { Output } from "./output.js";
import { Journal } from "./ownership/journal.js";
import { Origins } from "./ownership/origins.js";
import type { Profiler } from "./profiler.js";
import { Shelf } from "./saves/shelf.js";
import { Globals } from "./scripting/globals.js";
import { Modules } from "./scripting/modules.js";
import { openPackage } from "./scripting/package.js";
import { Stock } from "./scripting/stock.js";
import { openThreads } from "./scripting/threads.js";
import { Trust } from "./scripting/trust.js";

/** The parts of one runtime, through which they find each other. */
export class Core {
  readonly vm: Vm;
  readonly world: World;
  readonly bridge: Bridge;
  readonly journal: Journal;
  readonly origins: Origins;
  readonly output: Output;
  readonly store: PrivateStore;
  readonly globals: Globals;
  readonly modules: Modules;
  readonly prefabs: Prefabs;
  readonly postInits: PostInits;
  readonly trust: Trust;
  readonly faults = new Faults(this);
  readonly files = new FileSystem(this);
  readonly stock = new Stock(this);
  readonly configuration = new Configuration(this);
  readonly shelf = new Shelf(this);
  readonly lineup = new Lineup();
  /** Owns what `run` runs. */
  readonly scriptOwner: Owner = { id: "" };
  /** When reads and changes are compared, these stand for which mods are loaded, and for which run of each. */
  readonly roster: Table;
  readonly instances: Table;
  /** The components that mods gave a replica. As a watched table, it is undone with them. */
  readonly replicated: Table;
  profiler: Profiler | undefined;

  constructor(readonly options: RuntimeOptions) {
    const limits = resolveLimits(options.limits);
    const { seed, animationLength, mapSize } = options;
    const vm = new Vm(limits);
    if (options.translate === false) vm.translator.threshold = Number.POSITIVE_INFINITY;
    this.vm = vm;
    this.world = new World({
      seed,
      animationLength,
      mapSize,
      maxEntities: limits.entities,
      maxTasks: limits.tasks,
    });
    this.bridge = new Bridge(vm, this.faults);
    this.journal = new Journal(vm, this.bridge.slots, () => this.origins.cause);
    this.origins = new Origins(this);
    this.output = new Output(options);
    this.store = new PrivateStore(options.store ?? new Map(), limits);
    this.globals = new Globals(this);
    this.modules = new Modules(this);
    this.prefabs = new Prefabs(this);
    this.postInits = new PostInits(this);
    this.trust = new Trust(vm, options.trust ?? [], openJs);
    this.roster = vm.table();
    this.instances = vm.table();
    this.replicated = vm.table();
    this.replicated.watch();
    this.world.delegate = new ModdedDelegate(this);
    this.bridge.anySelf = Object.freeze({ world: this.world });
    this.world.globals = this.bridge.toHost(vm.globals) as Record<string, unknown>;
    this.openLua();
    this.connect();
  }

  private openLua(): void {
    const { vm, world, output, options, modules, bridge } = this;
    const began = performance.now();
    openLibraries(vm, {
      write: (bytes) => output.write(bytes),
      writeError: (bytes) => output.writeError(bytes),
      random: () => world.random.next(),
      seed: (seed) => world.random.seed(seed),
      now: () => options.now?.() ?? Date.now(),
      clock: () => options.clock?.() ?? (performance.now() - began) / 1000,
      readFile: (path) => this.files.read(path),
      writeFile: (path, bytes) => this.store.write(path, bytes),
    });
    openPackage(this);
    openThreads(this);
    for (const [, library] of vm.loaded.entries()) if (library instanceof Table) library.watch();
    vm.typeMetatables.string?.watch();
    const hookOwner = () =>
      (this.journal.activity.mod === vm.heap.owner && vm.heap.owner) || runningOwner(vm);
    vm.globals.store("AddHook", addHookFunction(bridge, hookOwner));
    modules.native.set("postinits", () => this.postInits.module());
    modules.native.set("modhost", () => modHostModule(this));
    this.stock.add(coreLibrary);
    bridge.makeClass = vm.globals.peek("Class");
  }

  private connect(): void {
    const { vm, world, faults, postInits } = this;
    postInits.kinds.set("prefab", (name) => this.prefabs.exists(name));
    postInits.kinds.set("component", (name) => world.delegate.hasComponent(toText(name)));
    vm.collector.roots.push(this);
    vm.collector.overheads = () => this.lineup.mods.map((mod) => [mod, mod.recordCount * RECORD_BYTES]);
    vm.collector.onHoard = (error) => {
      const hoarder = culpritOf(error);
      if (!hoarder || faults.condemned.has(hoarder)) return;
      const explained = faults.toHost(
        Object.assign(error, { value: String(error.value).replace(/^.*?:\d+: /, "") }),
      );
      faults.condemn(hoarder, explained);
      faults.announce(explained);
    };
  }
}
