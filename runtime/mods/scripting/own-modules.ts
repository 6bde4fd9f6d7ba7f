import { onDemand } from "../../bridge/backings.js";
import { isClosure, type LuaFunction, native } from "../../vm/functions.js";
import { checkString } from "../../vm/library/arguments.js";
import type { Chunk } from "../../vm/prototype.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { first, type Value } from "../../vm/values.js";
import { asMod, LoadPhase, type Mod } from "../model/mod.js";
import type { FoundFile } from "./file-system.js";
import { candidates, Modules, moduleNames, modulePath, SCRIPTS_PATH } from "./modules.js";
import { moduleFunctions } from "./package.js";

const QUALIFIED = /^@([^/]+)\/(.*)$/s;

/** A module of one mod. Its `key` in the table of loaded modules is `@<mod>/<path>`. */
interface OwnModule {
  readonly key: string;
  readonly mod: Mod;
  readonly file?: FoundFile | undefined;
  readonly preloaded?: Value;
}

const keyOf = ({ id }: Mod, name: string) => fromText(`@${id}/${modulePath(name)}`);

/** Each mod finds its own `scripts/`, then the host's modules. `@lib/util` is the module `util` of the mod `lib`. */
export class OwnModules extends Modules {
  private readonly packages = new WeakMap<Mod, Table>();

  join(mod: Mod): void {
    for (const name of moduleNames(mod)) {
      this.journal.mark(mod, this.vm.loaded, keyOf(mod, name));
      if (name.startsWith("components/")) this.journal.mark(mod, this.vm.loaded, name);
    }
  }

  /** The last mod that has such a file provides it. */
  worldwide(name: string): string {
    this.journal.read(this.vm.loaded, name);
    const file = `scripts/${toText(name)}.lua`;
    const provider = this.sources.active.joined.findLast(({ files }) => files.find(file));
    return provider ? keyOf(provider, name) : name;
  }

  environmentOf({ owner }: Chunk): Table | undefined {
    return asMod(owner)?.environment;
  }

  functionsFor(mod: Mod, environment: Table): Record<string, Value> {
    const { vm } = this;
    const loaded = vm.table();
    loaded.backing = onDemand({
      get: (name) =>
        typeof name === "string" ? (vm.loaded.get(keyOf(mod, name)) ?? vm.loaded.get(name)) : undefined,
      set(name, value) {
        if (typeof name === "string") vm.loaded.set(keyOf(mod, name), value);
        return typeof name === "string";
      },
    });
    const { module, seeall } = moduleFunctions(vm, loaded, environment);
    const library = vm.table({
      loaded,
      preload: vm.table(),
      path: `${SCRIPTS_PATH};scripts/?/init.lua`,
      seeall,
    });
    library.metatable = vm.table({ __index: this.package });
    this.packages.set(mod, library);
    return {
      package: library,
      module,
      require: native((...args) => this.require(checkString(vm, args, 1), mod)),
      load: this.loadingInto(environment, "load"),
      loadstring: this.loadingInto(environment, "loadstring"),
    };
  }

  override findChunk(name: string, asker?: Mod): Chunk | undefined {
    const own = this.findOwn(name, asker);
    return own ? own.file && this.sources.files.chunkOf(own.file) : super.findChunk(name);
  }

  override exists(name: string, asker?: Mod): boolean {
    return this.findOwn(name, asker) !== undefined || super.exists(name);
  }

  override require(name: string, asker?: Mod): Value {
    const own = name === "js" ? undefined : this.findOwn(name, asker);
    const [, id, inner = name] = QUALIFIED.exec(name) ?? [];
    if (!own && id === undefined) return super.require(name);
    if (!own) {
      const isLoaded = this.sources.active.joined.some((mod) => fromText(mod.id) === id);
      const reason = isLoaded ? `has no file 'scripts/${fromText(modulePath(inner))}.lua'` : "has not loaded";
      throw this.absent(name, `\n\tthe mod "${id}" ${reason}`);
    }
    const { key, mod, file, preloaded } = own;
    const load = () => preloaded ?? (file && this.vm.load(this.sources.files.chunkOf(file), mod.environment));
    return this.cached(key) ?? this.runAs(mod, key, () => this.run(key, load(), inner));
  }

  protected findShared(): undefined {
    return undefined;
  }

  protected notFound(path: string): string {
    return `\n\tno file 'scripts/${path}.lua' in this mod, and no such module of the host`;
  }

  private findOwn(name: string, asker: Mod | undefined): OwnModule | undefined {
    const [, named, inner = name] = QUALIFIED.exec(name) ?? [];
    const id = named === undefined ? asker?.id : toText(named);
    if (id === undefined) return undefined;
    if (asker && id !== asker.id) this.noteUse(asker, id);
    // A function of an earlier run gets the modules of the one that is there now.
    const mod = this.sources.active.joined.find((joined) => joined.id === id);
    if (!mod) return undefined;
    const key = keyOf(mod, inner);
    const library = this.packages.get(mod);
    const preload = library?.peek("preload");
    const preloaded = preload instanceof Table ? preload.peek(inner) : undefined;
    const [file] = candidates(library?.peek("path"), modulePath(inner)).flatMap(
      (path) => this.sources.files.findFrom(mod, toText(path)) ?? [],
    );
    const isThere = file || preloaded !== undefined || this.vm.loaded.peek(key) !== undefined;
    return isThere ? { key, mod, file, preloaded } : undefined;
  }

  /** The asker may keep what it gets, so it must run again whenever the other mod does. */
  private noteUse(asker: Mod, id: string): void {
    const key = fromText(id);
    if (!asker.manifest.dependencies.some(({ ids }) => ids.includes(key)))
      throw this.vm.error(
        `to require a module of the mod "${key}", name it in the dependencies of modinfo.lua`,
      );
    asker.reads[LoadPhase.Main]?.add(this.sources.active.runs, key);
  }

  /** Code that a mod compiles sees the mod's globals. */
  private loadingInto(environment: Table, name: string): LuaFunction {
    return native((...args) => {
      const results = this.vm.call(this.vm.globals.get(name), args);
      const compiled = first(results);
      if (isClosure(compiled)) compiled.environment = environment;
      return results;
    });
  }
}
