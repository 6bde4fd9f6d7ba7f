import type { Slots } from "../../bridge/slots.js";
import type { LuaError } from "../../vm/errors.js";
import { type LuaFunction, native } from "../../vm/functions.js";
import type { Chunk } from "../../vm/prototype.js";
import { runningOwner } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { first, isTruthy, type Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { decodeSource } from "../files/decoding.js";
import { normalisePath } from "../files/source.js";
import type { PrivateStore } from "../files/store.js";
import type { ActiveMods } from "../model/active-mods.js";
import { asMod, LoadPhase, type Mod } from "../model/mod.js";
import type { Journal } from "../ownership/journal.js";
import type { FileSystem, FoundFile } from "./file-system.js";
import type { Libraries } from "./libraries.js";
import type { Trust } from "./trust.js";

/** In `package.path`, this stands for mods' `scripts/` and then the host's modules. */
export const SCRIPTS_PATH = "scripts/?.lua";

export interface ModuleSources {
  readonly active: ActiveMods;
  readonly files: FileSystem;
  readonly libraries: Libraries;
  readonly store: PrivateStore;
  readonly trust: Trust;
}

/** Dots and backslashes act as slashes. */
export function modulePath(name: string): string {
  return normalisePath(toText(name).replaceAll(".", "/"));
}

/** The files that a `package.path` offers for a module. */
export function candidates(templates: Value, path: string): string[] {
  const all = [...(typeof templates === "string" ? templates.split(";") : []), SCRIPTS_PATH];
  return all.map((template) => template.replaceAll("?", () => fromText(path)));
}

/** The names of the modules in a mod's `scripts/`. */
export function moduleNames({ files }: Mod): string[] {
  return [...files.paths.keys()].flatMap((path) => /^scripts\/(.*)\.lua$/.exec(fromText(path))?.[1] ?? []);
}

/**
 * Finds and runs modules. Its two kinds differ in how mods' files take part. Where a method takes an `asker`,
 * that is the mod whose code wants the module.
 */
export abstract class Modules {
  readonly package: Table;
  /** The host's, each made when it is first required. */
  readonly native = new Map<string, () => Value>();
  /** The modules that had run before any mod, and so cannot be shadowed. */
  protected fixed = new Set<Value>();
  private readonly loading = new Set<string>();
  private readonly loaders = new WeakMap<LuaFunction, { module: string; mod?: Mod | undefined }>();

  constructor(
    protected readonly vm: Vm,
    private readonly slots: Slots,
    protected readonly journal: Journal,
    protected readonly sources: ModuleSources,
  ) {
    const preload = vm.table();
    this.package = vm.table({
      loaded: vm.loaded,
      preload,
      path: SCRIPTS_PATH,
      cpath: "",
      config: "/\n;\n?\n!\n-",
    });
    for (const table of [this.package, vm.loaded, preload]) table.watch();
  }

  /** Call it just before the mod's main files run. */
  abstract join(mod: Mod): void;
  /** The name to require for a module that the whole world must agree on, such as a component's class. */
  abstract worldwide(name: string): string;
  /** The table of globals for a file. */
  abstract environmentOf(chunk: Chunk): Table | undefined;
  /** What a mod's environment gets, to reach its modules by. */
  abstract functionsFor(mod: Mod, environment: Table): Record<string, Value>;
  /** The first of those paths that a mod has on the search path of all. */
  protected abstract findShared(paths: readonly string[]): FoundFile | undefined;

  /** Call it once the host's first files have run. */
  fix(): void {
    this.fixed = new Set(Array.from(this.vm.loaded.entries(), ([name]) => name));
    this.sources.libraries.runs.clear();
  }

  findChunk(name: string, _asker?: Mod): Chunk | undefined {
    const { files, libraries } = this.sources;
    const path = modulePath(name);
    const found = this.findShared(candidates(this.package.peek("path"), path));
    if (found) return files.chunkOf(found);
    return this.native.has(path) ? undefined : libraries.chunk(path);
  }

  /** A file by its path, or else by its name on the search path. */
  findFile(path: string, asker?: Mod): Chunk | undefined {
    const found = this.sources.files.findChunk(path);
    if (found || /^[\\/]|\.\./.test(path)) return found;
    return this.findChunk(path.replace(/^scripts[\\/]|\.lua$/g, ""), asker);
  }

  exists(name: string, _asker?: Mod): boolean {
    const path = modulePath(name);
    const preload = this.package.peek("preload");
    return (
      isTruthy(this.vm.loaded.peek(name)) ||
      this.native.has(path) ||
      this.sources.libraries.find("modules", path) !== undefined ||
      (preload instanceof Table && preload.peek(name) !== undefined) ||
      this.findShared(candidates(undefined, path)) !== undefined
    );
  }

  /** The second of `package.loaders`. */
  search(name: string): Value {
    const module = modulePath(name);
    const chunk = this.findChunk(name);
    const make = this.native.get(module);
    const loader = chunk ? this.vm.load(chunk, this.vm.globals) : make && native(make);
    if (!loader) return this.loadWritten(module) ?? this.notFound(fromText(module));
    this.loaders.set(loader, { module, mod: asMod(chunk?.owner) });
    return loader;
  }

  require(name: string, _asker?: Mod): Value {
    const { vm } = this;
    if (name === "js") return this.sources.trust.openJs(runningOwner(vm));
    const cached = this.cached(name);
    if (cached !== undefined) return cached;
    const loader = this.findLoader(name);
    const origin = this.loaders.get(loader);
    if (origin?.mod) return this.runAs(origin.mod, name, () => this.run(name, loader));
    if (!origin) return this.run(name, loader);
    // The host's modules hold state, so another spelling must not run one twice.
    return origin.module === name ? this.runLibrary(name, loader) : this.require(fromText(origin.module));
  }

  /** For a file of the host's that counts as run before any mod, and that no mod can therefore shadow. */
  requireLibrary(name: string): Value {
    const { vm } = this;
    const chunk = this.sources.libraries.chunk(name);
    if (!chunk || this.loading.has(name) || (vm.loaded.peek(name) !== undefined && !this.isShadowed(name))) {
      return vm.loaded.peek(name);
    }
    this.fixed.add(name);
    return this.runLibrary(name, vm.load(chunk, vm.globals));
  }

  /** Runs one of the mod's files: as a part of the set-up that asks for it, or in play as a late part of its own. */
  runAs<T>(provider: Mod, name: string, work: () => T): T {
    const { journal, vm } = this;
    const { mod, phase, build } = journal.activity;
    if (mod && phase !== LoadPhase.Play && vm.heap.owner === mod && !build)
      return vm.enter(mod, "loadMs", work);
    return journal.setUp(provider, LoadPhase.Play, () => {
      // If a set-up comes to ask for the file, this run of it is out of date.
      journal.read(vm.loaded, name);
      return vm.enter(provider, "loadMs", work);
    });
  }

  /** Where it was looked for. */
  protected abstract notFound(path: string): string;

  protected cached(key: string): Value {
    const value = this.vm.loaded.get(key);
    if (isTruthy(value)) return value;
    if (this.loading.has(key)) throw this.vm.error(`loop or previous error loading module '${key}'`);
    return undefined;
  }

  /** `key` is its place in `package.loaded`, and `name` what the file is told. */
  protected run(key: string, loader: Value, name = key): Value {
    const { vm } = this;
    this.loading.add(key);
    try {
      const value = first(vm.call(loader, [name])) ?? vm.loaded.peek(key) ?? true;
      vm.loaded.set(key, value);
      if (value instanceof Table && value !== vm.globals && value.backing?.target === undefined)
        value.watch();
      return value;
    } finally {
      this.loading.delete(key);
    }
  }

  protected isShadowed(name: string): boolean {
    return this.slots.find(this.vm.loaded, name)?.top.owner !== undefined;
  }

  protected absent(name: string, tried: string): LuaError {
    const error = this.vm.error(`module '${name}' not found:${tried}`);
    error.missing = { kind: "module", name, holder: undefined };
    return error;
  }

  /** A module that Lua wrote with `io`. It comes last, so that it shadows nothing, and belongs to no mod. */
  private loadWritten(path: string): LuaFunction | undefined {
    const { vm } = this;
    for (const file of [...candidates(this.package.peek("path"), path), fromText(`${path}.lua`)]) {
      const bytes = this.sources.store.read(file);
      if (bytes === undefined) continue;
      return vm.load(
        { source: `@${file}`, text: decodeSource(bytes), owner: undefined, file: undefined },
        vm.globals,
      );
    }
    return undefined;
  }

  private findLoader(name: string): LuaFunction {
    const { vm } = this;
    const searchers = this.package.peek("loaders");
    if (!(searchers instanceof Table)) throw vm.error("'package.loaders' must be a table");
    let tried = "";
    for (let at = 1; searchers.peek(at) !== undefined; at++) {
      const found = first(vm.call(searchers.peek(at), [name]));
      if (typeof found === "object" && "invoke" in found) return found;
      if (typeof found === "string") tried += found;
    }
    throw this.absent(name, tried);
  }

  private runLibrary(name: string, loader: LuaFunction): Value {
    const { vm } = this;
    return this.sources.libraries.run(name, (results) => {
      results.push({ table: vm.loaded, place: name, phase: LoadPhase.Index });
      vm.loaded.get(name);
      return this.run(name, loader);
    });
  }
}
