import type { Bytecode, Chunk } from "../../vm/prototype.js";
import { fromText } from "../../vm/text.js";
import type { Core } from "../core.js";
import { Phase } from "../mod.js";
import { type Change, Reads } from "../ownership/reads.js";

const REFUNDS_FOR_A_FILE = 1 / 32;

/** Lua that comes with the host. A module runs when something first asks for it, or for a name that it defines. */
export interface LuaLibrary {
  /** Source text, by the name that `require` takes. */
  readonly modules: Readonly<Record<string, string>>;
  /** The module that defines each global. */
  readonly globals?: Readonly<Record<string, string>>;
  /** The module that returns each prefab. */
  readonly prefabs?: Readonly<Record<string, string>>;
  /** Entries of mods' environments. "_G" shares the global; another module's function is given the environment first. */
  readonly modEnvironment?: Readonly<Record<string, string>>;
  /** @internal The modules that the build has compiled. */
  readonly bytecode?: Readonly<Record<string, () => Bytecode>>;
}

const PATIENCE = 50;

type Index = Exclude<keyof LuaLibrary, "bytecode">;

/** A stock file that has run, and that can run again if what it read changes. */
export interface StockRun {
  readonly reads: Reads;
  /** What it defined: its entry in `package.loaded`, or its prefabs. */
  readonly results: Change[];
  /** By the journal's clock. */
  readonly time: number;
}

/** The host's own Lua. It belongs to no mod, whichever one first asks for it. */
export class Stock {
  readonly runs = new Set<StockRun>();
  /** Told of what each repeatable run defined. */
  onRun: ((run: StockRun) => void) | undefined;
  readonly #libraries: LuaLibrary[] = [];
  private readonly definesGlobals = new Set<string>();

  constructor(private readonly core: Core) {}

  add(library: LuaLibrary): void {
    this.#libraries.unshift(library);
    for (const module of Object.values(library.globals ?? {})) this.definesGlobals.add(module);
  }

  /** A later library wins. */
  find(index: Index, name: string): string | undefined {
    for (const library of this.#libraries) {
      const entries = library[index];
      if (entries && Object.hasOwn(entries, name)) return entries[name];
    }
    return undefined;
  }

  names(index: Index): string[] {
    return this.#libraries.flatMap((library) => Object.keys(library[index] ?? {}));
  }

  chunk(module: string): Chunk | undefined {
    const library = this.#libraries.find(({ modules }) => Object.hasOwn(modules, module));
    const text = library?.modules[module];
    if (text === undefined) return undefined;
    const file = `scripts/${module}.lua`;
    const bytecode = library?.bytecode?.[module];
    return { source: `@${file}`, text: fromText(text), owner: undefined, file, bytecode };
  }

  /** Those at the top, and those that define globals, hold state: they stand for what the game runs before any mod. */
  isRepeatable(module: string): boolean {
    return module.includes("/") && !this.definesGlobals.has(module);
  }

  /** Runs a module apart from whatever is under way. `work` lists what it defines in `results`. */
  run<T>(module: string, work: (results: Change[]) => T): T {
    const { vm, journal, world, origins, profiler } = this.core;
    const fence = journal.newFence();
    const run: StockRun = { reads: new Reads(), results: [], time: fence };
    const reads = this.isRepeatable(module) ? run.reads : undefined;
    const load = () => work(run.results);
    const { adopting, reservedGuid } = world;
    const { recording } = origins;
    const { threshold } = vm.translator;
    world.adopting = world.reservedGuid = origins.recording = undefined;
    // A file runs once, and its loops are short: translating them would cost more than it saves.
    vm.translator.threshold = threshold * PATIENCE;
    try {
      // The first to ask for a file does not pay for it.
      return vm.budget.untimed(() => {
        const result = journal.within({ phase: Phase.Play, reads, fence, isStock: true }, () =>
          vm.enter(undefined, "loadMs", profiler ? () => profiler.timeLoading(undefined, load) : load),
        );
        if (reads) this.runs.add(run);
        this.onRun?.(run);
        return result;
      }, REFUNDS_FOR_A_FILE);
    } finally {
      Object.assign(world, { adopting, reservedGuid });
      origins.recording = recording;
      vm.translator.threshold = threshold;
    }
  }
}
