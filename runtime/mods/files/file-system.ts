import type { Chunk } from "../../vm/prototype.js";
import { fromText, toText } from "../../vm/text.js";
import type { Core } from "../core.js";
import type { Mod } from "../mod.js";
import { normalisePath } from "./source.js";

export const MODS_ROOT = "../mods/";

export interface FoundFile {
  readonly mod: Mod;
  readonly file: string;
}

/** The files that Lua can name: each mod's folder under `MODS_ROOT`, as in the game, and nothing else. */
export class FileSystem {
  constructor(private readonly core: Core) {}

  /** `path` is text, within the mod's folder. */
  findIn(mod: Mod, path: string): FoundFile | undefined {
    const wanted = normalisePath(path);
    if (wanted.startsWith("../")) return this.find(fromText(`${MODS_ROOT}${mod.id}/${wanted}`));
    const file = mod.files.find(wanted);
    if (file === undefined) return undefined;
    if (file !== wanted) {
      const running = this.core.faults.runningLocation(mod);
      this.core.faults.warn(
        `"${wanted}" is spelt "${file}" on disk, which would fail in the game on Linux`,
        mod,
        running.file ? running : { mod: mod.id, file, line: 1 },
      );
    }
    return { mod, file };
  }

  /** A path as Lua gives it: under `MODS_ROOT`, or else within any loaded mod, the last first. */
  find(luaPath: string): FoundFile | undefined {
    const path = normalisePath(toText(luaPath));
    const [, id, file = ""] = /^\.\.\/mods\/([^/]+)\/(.*)$/s.exec(path) ?? [];
    if (id !== undefined) {
      const mod = this.core.lineup.find(id);
      return mod && this.findIn(mod, file);
    }
    if (path.startsWith("..") || /^[\\/]/.test(luaPath)) return undefined;
    for (const mod of this.core.lineup.searched.toReversed()) {
      const found = this.findIn(mod, path);
      if (found) return found;
    }
    return undefined;
  }

  pathOf({ mod, file }: FoundFile): string {
    return fromText(`${MODS_ROOT}${mod.id}/${file}`);
  }

  chunkOf(found: FoundFile): Chunk {
    const { mod, file } = found;
    return { source: `@${this.pathOf(found)}`, text: mod.files.code(file) ?? "", owner: mod, file };
  }

  /** For `io`: what a mod wrote comes before what it shipped. */
  read(path: string): string | undefined {
    const found = this.find(path);
    const bytes = this.core.store.read(path) ?? found?.mod.files.bytes(found.file);
    const { vm } = this.core;
    if (bytes !== undefined && bytes.length > vm.limits.fileSize) {
      throw vm.error(`${path} is too large (limits.fileSize is ${vm.limits.fileSize})`);
    }
    return bytes;
  }
}
