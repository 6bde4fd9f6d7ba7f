import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import type { ModSource } from "../mods/files/source.js";
import { ModError } from "../mods/reports/mod-error.js";

export interface ModFolder extends ModSource {
  /** Absolute. */
  readonly path: string;
}

const MOD_FILES = /^mod(info|main|worldgenmain|servercreationmain)\.lua$/i;

export const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules";

/** Where a path really leads, if that is within `root`. */
function within(root: string, path: string): string | undefined {
  try {
    const real = realpathSync.native(path);
    return real.startsWith(root + sep) ? real : undefined;
  } catch {
    return undefined;
  }
}

function* filesIn(root: string, folder: string, prefix: string, ancestors: string[]): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (isIgnored(entry.name)) continue;
    const path = entry.isSymbolicLink() ? within(root, join(folder, entry.name)) : join(folder, entry.name);
    if (path === undefined) continue;
    const kind = entry.isSymbolicLink() ? statSync(path) : entry;
    // Links to folders could multiply without end, so those inside a linked folder are not followed.
    const isFollowed =
      !ancestors.includes(path) && !(entry.isSymbolicLink() && folder !== join(root, prefix, "."));
    if (kind.isFile()) yield prefix + entry.name;
    else if (kind.isDirectory() && isFollowed)
      yield* filesIn(root, path, `${prefix}${entry.name}/`, [...ancestors, path]);
  }
}

function readAtMost(path: string, maxBytes: number): Uint8Array {
  const file = openSync(path, "r");
  try {
    const bytes = new Uint8Array(Math.min(fstatSync(file).size, maxBytes));
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

/** The mod in a folder. A symbolic link that leads out of the folder is not followed. */
export function modFolder(folder: string): ModFolder {
  const path = resolve(folder);
  return {
    id: basename(path),
    path,
    list() {
      const root = realpathSync.native(path);
      return [...filesIn(root, root, "", [root])].sort();
    },
    read(file, maxBytes) {
      const real = existsSync(path) ? within(realpathSync.native(path), join(path, file)) : undefined;
      return real !== undefined && statSync(real).isFile() ? readAtMost(real, maxBytes) : undefined;
    },
  };
}

function isModFolder(path: string): boolean {
  try {
    return readdirSync(path).some((name) => MOD_FILES.test(name));
  } catch {
    return false;
  }
}

/** The mods at a path, which is a mod's folder or a folder of mods. Throws a `ModError` if there is no such folder. */
export function findMods(path: string): ModFolder[] {
  const kind = existsSync(path) ? statSync(path) : undefined;
  if (!kind?.isDirectory()) {
    const reason = kind ? "it is a file, and a mod is a folder" : "there is no such folder";
    throw new ModError({ code: "file", mod: basename(resolve(path)), file: path, reason });
  }
  if (isModFolder(path)) return [modFolder(path)];
  const inner = readdirSync(path).filter((name) => !isIgnored(name) && isModFolder(join(path, name)));
  // Every file of a mod is optional, so one may be nothing but scripts.
  if (inner.length === 0 && existsSync(join(path, "scripts"))) return [modFolder(path)];
  return inner.sort().map((name) => modFolder(join(path, name)));
}
