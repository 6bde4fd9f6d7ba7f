import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export interface LibraryFolder {
  /** Its path from lua/. */
  folder: string;
  /** Its top folders only sort the files for readers: `ai/brains/spiderbrain.lua` is `brains/spiderbrain`. */
  bySubject?: boolean;
}

export interface LuaModule {
  /** What `require` takes. */
  name: string;
  source: string;
}

export const STOCK_LIBRARY: LibraryFolder = { folder: "dst/stock", bySubject: true };

const LUA_ROOT = fileURLToPath(new URL("../lua", import.meta.url));

/** A library's modules, in an order that does not depend on their subjects. */
export function readModules({ folder, bySubject }: LibraryFolder, encoding: BufferEncoding): LuaModule[] {
  const root = resolve(LUA_ROOT, folder);
  const paths = new Map<string, string>();
  for (const entry of readdirSync(root, { recursive: true, encoding: "utf8" }).sort()) {
    if (!entry.endsWith(".lua")) continue;
    const path = entry.replaceAll("\\", "/");
    if (bySubject && !path.includes("/")) throw new Error(`${path} must be in a subject folder of ${folder}`);
    const file = bySubject ? path.slice(path.indexOf("/") + 1) : path;
    if (paths.has(file)) throw new Error(`${paths.get(file)} and ${path} have the same module name`);
    paths.set(file, path);
  }
  return [...paths]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, path]) => ({
      name: file.slice(0, -".lua".length),
      source: readFileSync(resolve(root, path), encoding),
    }));
}
