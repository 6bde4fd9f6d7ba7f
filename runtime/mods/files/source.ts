import { fromBytes, fromText } from "../../vm/text.js";
import { decodeSource } from "./decoding.js";

/** Where a mod's files come from. Paths are relative to the mod's folder, with forward slashes. */
export interface ModSource {
  /** The folder's name. */
  readonly id: string;
  list(): Iterable<string>;
  /** It may stop after `maxBytes`. */
  read(path: string, maxBytes: number): Uint8Array | string | undefined;
}

/** A mod held in memory. A reload sees changes to `files`. */
export interface InlineMod {
  readonly id: string;
  readonly files: Record<string, string | Uint8Array>;
}

export function toSource(mod: ModSource | InlineMod): ModSource {
  if (typeof mod !== "object" || !mod || !("files" in mod || "list" in mod)) {
    throw new TypeError(
      'a mod is { id, files }, or one of those that findMods(path) of "moonhook/node" gives',
    );
  }
  if (typeof mod.id !== "string" || !/^[^/\\]+$/.test(mod.id) || /^\.\.?$/.test(mod.id)) {
    throw new TypeError(`a mod needs an id that could be a folder's name, not ${JSON.stringify(mod.id)}`);
  }
  if (!("files" in mod)) return mod;
  return { id: mod.id, list: () => Object.keys(mod.files), read: (path) => mod.files[path] };
}

/** Resolves backslashes, `.` and `..`. What climbs out keeps its leading `..`. */
export function normalisePath(path: string): string {
  if (/^[\w-]+(?:[./][\w-]+)*$/.test(path)) return path;
  const parts: string[] = [];
  for (const part of path.split(/[\\/]+/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** One version of a mod's files. Its Lua is read at once, so that later edits do not reach a running version. */
export class ModFiles {
  /** Normalised, each with its name in the source. */
  readonly paths = new Map<string, string>();
  readonly #byLowerCase = new Map<string, string>();
  readonly #code = new Map<string, string | undefined>();
  readonly #source: ModSource;

  constructor(
    source: ModSource,
    private readonly maxBytes: number,
  ) {
    this.#source = source;
    for (const listed of source.list()) {
      const path = normalisePath(listed);
      this.paths.set(path, listed);
      this.#byLowerCase.set(path.toLowerCase(), path);
      if (/\.lua$/i.test(path)) this.#code.set(path, this.bytes(path));
    }
  }

  /** The file's real name. As on Windows, letter case need not match. */
  find(path: string): string | undefined {
    return this.paths.has(path) ? path : this.#byLowerCase.get(path.toLowerCase());
  }

  /** As a Lua string. */
  bytes(path: string): string | undefined {
    if (this.#code.has(path)) return this.#code.get(path);
    const listed = this.paths.get(path);
    const content = listed === undefined ? undefined : this.#source.read(listed, this.maxBytes + 1);
    return typeof content === "string" ? fromText(content) : content && fromBytes(content);
  }

  code(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes === undefined || bytes.length > this.maxBytes ? bytes : decodeSource(bytes);
  }

  /** The first line of the file on which `text` stands: the place for a fault in what the file declares. */
  lineWith(path: string, text: string): number | undefined {
    const found = this.find(path);
    const code = (found && this.code(found)) ?? "";
    const at = code.indexOf(text);
    return at < 0 ? undefined : code.slice(0, at).split(/\r\n|\r|\n/).length;
  }

  /** The Lua files that differ from `older`, and any file that came or went. */
  changesSince(older: ModFiles): string[] {
    const paths = new Set([...this.paths.keys(), ...older.paths.keys()]);
    const differs = (path: string) =>
      this.paths.has(path) !== older.paths.has(path) || this.#code.get(path) !== older.#code.get(path);
    return [...paths].filter(differs).sort();
  }
}
