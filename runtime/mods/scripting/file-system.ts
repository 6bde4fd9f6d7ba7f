import type { Chunk } from "../../vm/prototype.js";
import { runningOwner } from "../../vm/stack.js";
import { fromText, toText } from "../../vm/text.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";
import { decodeSource } from "../files/decoding.js";
import { normalisePath } from "../files/source.js";
import type { PrivateStore } from "../files/store.js";
import type { ActiveMods } from "../model/active-mods.js";
import type { ModLayout } from "../model/layout.js";
import { asMod, type Mod } from "../model/mod.js";

export interface FoundFile {
  readonly mod: Mod;
  readonly file: string;
}

/** The files that Lua can name: each mod's folder, and nothing else. */
export class FileSystem {
  constructor(
    private readonly vm: Vm,
    private readonly active: ActiveMods,
    private readonly store: PrivateStore,
    private readonly faults: Faults,
    private readonly layout: ModLayout,
  ) {}

  /** `path` is text, within the mod's folder. */
  findIn(mod: Mod, path: string): FoundFile | undefined {
    const wanted = normalisePath(path);
    if (wanted.startsWith("../")) return this.find(fromText(`${this.layout.folder}${mod.id}/${wanted}`));
    const file = mod.files.find(wanted);
    if (file === undefined) return undefined;
    if (file !== wanted && this.layout.caseWarning) {
      const running = this.faults.runningLocation(mod);
      this.faults.warn(
        this.layout.caseWarning(wanted, file),
        mod,
        running.file ? running : { mod: mod.id, file, line: 1 },
      );
    }
    return { mod, file };
  }

  /** Like `findIn`, but the path may also begin with the folder of mods. */
  findFrom(mod: Mod, path: string): FoundFile | undefined {
    return path.startsWith(this.layout.folder) ? this.find(fromText(path)) : this.findIn(mod, path);
  }

  /** A path as Lua gives it: by way of the folder of mods, or else within a mod that is searched. */
  find(luaPath: string): FoundFile | undefined {
    const path = normalisePath(toText(luaPath));
    const { folder } = this.layout;
    const [, id, file = ""] =
      (path.startsWith(folder) && /^([^/]+)\/(.*)$/s.exec(path.slice(folder.length))) || [];
    if (id !== undefined) {
      const mod = this.active.find(id);
      return mod && this.findIn(mod, file);
    }
    if (path.startsWith("..") || /^[\\/]/.test(luaPath)) return undefined;
    for (const mod of this.searched()) {
      const found = this.findIn(mod, path);
      if (found) return found;
    }
    return undefined;
  }

  /** With a final slash. */
  folderOf({ id }: Mod): string {
    return fromText(`${this.layout.folder}${id}/`);
  }

  pathOf({ mod, file }: FoundFile): string {
    return this.folderOf(mod) + fromText(file);
  }

  chunkOf(found: FoundFile): Chunk {
    const { mod, file } = found;
    return { source: `@${this.pathOf(found)}`, text: mod.files.code(file) ?? "", owner: mod, file };
  }

  /** A file that Lua wrote with `io`, or else one of a mod. */
  findChunk(path: string): Chunk | undefined {
    const written = this.store.read(path);
    if (written !== undefined)
      return {
        source: `@${path}`,
        text: decodeSource(written),
        owner: runningOwner(this.vm),
        file: undefined,
      };
    const found = this.find(path);
    return found && this.chunkOf(found);
  }

  /** For `io`: what a mod wrote comes before what it shipped. */
  read(path: string): string | undefined {
    const found = this.find(path);
    const bytes = this.store.read(path) ?? found?.mod.files.bytes(found.file);
    const { vm } = this;
    if (bytes !== undefined && bytes.length > vm.limits.fileSize) {
      throw vm.error(`${path} is too large (limits.fileSize is ${vm.limits.fileSize})`);
    }
    return bytes;
  }

  private searched(): readonly Mod[] {
    if (this.layout.sharesModules) return this.active.joined.toReversed();
    const running = asMod(runningOwner(this.vm));
    return running ? [running] : [];
  }
}
