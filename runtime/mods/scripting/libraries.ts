import type { Bytecode, Chunk } from "../../vm/prototype.js";
import { fromText } from "../../vm/text.js";
import type { Vm } from "../../vm/vm.js";
import type { World } from "../../world/world.js";
import type { Profiler } from "../inspection/profiler.js";
import { LoadPhase } from "../model/mod.js";
import type { LibraryRun, Progress } from "../model/progress.js";
import { type Change, Reads } from "../model/reads.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { Journal } from "../ownership/journal.js";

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

/** The host's own Lua. It belongs to no mod, whichever one first asks for it. */
export class Libraries {
  readonly runs = new Set<LibraryRun>();
  readonly #libraries: LuaLibrary[] = [];
  private readonly definesGlobals = new Set<string>();

  constructor(
    private readonly vm: Vm,
    private readonly identities: World["identities"],
    private readonly journal: Journal,
    private readonly builds: BuildTracker,
    private readonly progress: Progress,
    private readonly profiler: Profiler,
  ) {}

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

  /** Those at the top, and those that define globals, hold state: they count as run before any mod. */
  isRepeatable(module: string): boolean {
    return module.includes("/") && !this.definesGlobals.has(module);
  }

  /** Runs a module apart from whatever is under way. `work` lists what it defines in `results`. */
  run<T>(module: string, work: (results: Change[]) => T): T {
    const { vm, journal, identities, builds, profiler } = this;
    const fence = journal.newFence();
    const run: LibraryRun = { reads: new Reads(), results: [], time: fence };
    const reads = this.isRepeatable(module) ? run.reads : undefined;
    const load = () => {
      const result = journal.within({ phase: LoadPhase.Play, reads, fence, isLibrary: true }, () =>
        vm.enter(undefined, "loadMs", () => profiler.timeLoading(undefined, () => work(run.results))),
      );
      if (reads) this.runs.add(run);
      this.progress.reload.current?.libraryRan(run);
      return result;
    };
    const { threshold } = vm.translator;
    // A file runs once, and its loops are short: translating them would cost more than it saves.
    vm.translator.threshold = threshold * PATIENCE;
    try {
      // The first to ask for a file does not pay for it.
      const unpaid = () => vm.budget.untimed(load, REFUNDS_FOR_A_FILE);
      return identities.reserve(undefined, () => builds.recording.within(undefined, unpaid));
    } finally {
      vm.translator.threshold = threshold;
    }
  }
}
