import { type LuaFunction, native } from "../../vm/functions.js";
import type { Chunk } from "../../vm/prototype.js";
import { runningOwner } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { first, isTruthy, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import { decodeSource } from "../files/decoding.js";
import { normalisePath } from "../files/source.js";
import { asMod, type Mod, Phase } from "../mod.js";

/** In `package.path`, this stands for every mod's `scripts/` and then the stock game's. */
export const SCRIPTS_PATH = "scripts/?.lua";

/** Finds and runs modules. */
export class Modules {
  readonly package: Table;
  /** The host's, each made when it is first required. */
  readonly native = new Map<string, () => Value>();
  /** The modules that had run before any mod, and so cannot be shadowed. */
  private fixed = new Set<Value>();
  private readonly loading = new Set<string>();
  private readonly loaders = new WeakMap<LuaFunction, { module: string; mod?: Mod | undefined }>();

  constructor(private readonly core: Core) {
    const { vm } = core;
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

  /** Call it once the stock game's first files have run. */
  fix(): void {
    this.fixed = new Set(Array.from(this.core.vm.loaded.entries(), ([name]) => name));
    this.core.stock.runs.clear();
  }

  /** Dots and backslashes act as slashes. */
  static pathOf(name: string): string {
    return normalisePath(toText(name).replaceAll(".", "/"));
  }

  findChunk(name: string): Chunk | undefined {
    const { files, stock } = this.core;
    const path = Modules.pathOf(name);
    for (const candidate of this.candidates(path)) {
      const found = files.find(candidate);
      if (found) return files.chunkOf(found);
    }
    return this.native.has(path) ? undefined : stock.chunk(path);
  }

  exists(name: string): boolean {
    const { vm, files, stock } = this.core;
    const path = Modules.pathOf(name);
    if (isTruthy(vm.loaded.peek(name)) || this.native.has(path) || stock.find("modules", path) !== undefined)
      return true;
    const preload = this.package.peek("preload");
    return (
      (preload instanceof Table && preload.peek(name) !== undefined) ||
      files.find(fromText(`scripts/${path}.lua`)) !== undefined
    );
  }

  /** An outline is a class that is only there to be patched, in the place of one that the game has. */
  isOutline(name: string, value: Value): boolean {
    return value instanceof Table && value.peek("_outlineof") === name;
  }

  /** What the mod does with that class can have no effect, so it is reported as dormant. */
  noteAbsent(mod: Mod, name: string): void {
    if (mod.missingTargets.some(({ key }) => key === name)) return;
    mod.missingTargets.push({ kind: "class", key: name, location: this.core.faults.runningLocation(mod) });
  }

  /** The second of `package.loaders`. */
  search(name: string): Value {
    const module = Modules.pathOf(name);
    const chunk = this.findChunk(name);
    const make = this.native.get(module);
    const loader = chunk ? this.core.vm.load(chunk, this.core.vm.globals) : make && native(make);
    const missing = `\n\tno file 'scripts/${fromText(module)}.lua' in any mod, or in this runtime`;
    if (!loader) return this.loadWritten(module) ?? missing;
    this.loaders.set(loader, { module, mod: asMod(chunk?.owner) });
    return loader;
  }

  require(name: string): Value {
    const { vm } = this.core;
    if (name === "js") return this.core.trust.openJs(runningOwner(vm));
    const cached = vm.loaded.get(name);
    if (isTruthy(cached)) return cached;
    if (this.loading.has(name)) throw vm.error(`loop or previous error loading module '${name}'`);
    const loader = this.findLoader(name);
    const origin = this.loaders.get(loader);
    if (origin?.mod) return this.runAs(origin.mod, name, () => this.run(name, loader));
    if (!origin) return this.run(name, loader);
    // The stock game's modules hold state, so another spelling must not run one twice.
    return origin.module === name ? this.runStock(name, loader) : this.require(fromText(origin.module));
  }

  /** For what the game runs before any mod, and no mod can therefore shadow. */
  requireStock(name: string): Value {
    const { vm, stock } = this.core;
    const chunk = stock.chunk(name);
    if (!chunk || this.loading.has(name) || (vm.loaded.peek(name) !== undefined && !this.isShadowed(name))) {
      return vm.loaded.peek(name);
    }
    this.fixed.add(name);
    return this.runStock(name, vm.load(chunk, vm.globals));
  }

  /** Runs one of the mod's files: as a part of the set-up that asks for it, or in play as a late part of its own. */
  runAs<T>(provider: Mod, name: string, work: () => T): T {
    const { journal, vm } = this.core;
    const { mod, phase } = journal.activity;
    if (mod && phase !== Phase.Play && vm.heap.owner === mod && !journal.activity.origin)
      return vm.enter(mod, "loadMs", work);
    return journal.setUp(provider, Phase.Play, () => {
      // If a set-up comes to ask for the file, this run of it is out of date.
      journal.read(vm.loaded, name);
      return vm.enter(provider, "loadMs", work);
    });
  }

  /** The mod's files take the place of modules of their names, unless one ran before the mod's turn. */
  join(mod: Mod): void {
    const { vm, journal, lineup, stock } = this.core;
    for (const path of mod.files.paths.keys()) {
      const name = /^scripts\/(.*)\.lua$/.exec(fromText(path))?.[1];
      if (name === undefined || this.fixed.has(name)) continue;
      journal.mark(mod, vm.loaded, name);
      const change = { table: vm.loaded, place: name, phase: Phase.Main };
      const wasRequired = lineup.searched.some((earlier) => earlier.reads[Phase.Main]?.covers(change));
      const isLoaded = vm.loaded.peek(name) !== undefined;
      if (isLoaded && !wasRequired && (stock.isRepeatable(name) || this.isShadowed(name)))
        vm.loaded.set(name, undefined);
    }
    lineup.searched = [...lineup.searched, mod];
  }

  /** The files that `package.path` offers for a module. */
  private candidates(path: string): string[] {
    const given = this.package.peek("path");
    const templates = [...(typeof given === "string" ? given.split(";") : []), SCRIPTS_PATH];
    return templates.map((template) => template.replaceAll("?", () => fromText(path)));
  }

  /** A module that Lua wrote with `io`. It comes last, so that it shadows nothing, and belongs to no mod. */
  private loadWritten(path: string): LuaFunction | undefined {
    const { vm, store } = this.core;
    for (const file of [...this.candidates(path), fromText(`${path}.lua`)]) {
      const bytes = store.read(file);
      if (bytes === undefined) continue;
      return vm.load(
        { source: `@${file}`, text: decodeSource(bytes), owner: undefined, file: undefined },
        vm.globals,
      );
    }
    return undefined;
  }

  private isShadowed(name: string): boolean {
    return this.core.bridge.slots.find(this.core.vm.loaded, name)?.top.owner !== undefined;
  }

  private findLoader(name: string): LuaFunction {
    const { vm } = this.core;
    const searchers = this.package.peek("loaders");
    if (!(searchers instanceof Table)) throw vm.error("'package.loaders' must be a table");
    let tried = "";
    for (let at = 1; searchers.peek(at) !== undefined; at++) {
      const found = first(vm.call(searchers.peek(at), [name]));
      if (typeof found === "object" && "invoke" in found) return found;
      if (typeof found === "string") tried += found;
    }
    const error = vm.error(`module '${name}' not found:${tried}`);
    error.missing = { kind: "module", name, holder: undefined };
    throw error;
  }

  private runStock(name: string, loader: LuaFunction): Value {
    const { vm, stock } = this.core;
    return stock.run(name, (results) => {
      results.push({ table: vm.loaded, place: name, phase: Phase.Index });
      vm.loaded.get(name);
      return this.run(name, loader);
    });
  }

  private run(name: string, loader: LuaFunction): Value {
    const { vm } = this.core;
    this.loading.add(name);
    try {
      const value = first(vm.call(loader, [name])) ?? vm.loaded.peek(name) ?? true;
      vm.loaded.set(name, value);
      if (value instanceof Table && value !== vm.globals && value.backing?.target === undefined)
        value.watch();
      return value;
    } finally {
      this.loading.delete(name);
    }
  }
}
