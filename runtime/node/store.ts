import { createHash } from "node:crypto";
import { lstatSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Store } from "../mods/files/store.js";
import { writeAtomically } from "./atomic.js";

/** One name in one folder, so that no key can be a path. The digest tells apart keys that look alike. */
function fileName(key: string): string {
  const digest = createHash("sha256").update(Buffer.from(key, "utf16le")).digest("hex").slice(0, 16);
  return `${key.replace(/[^\w-]+/g, "_").slice(-100)}-${digest}`;
}

/** Keeps settings, and whatever else mods write, in a folder. */
export function folderStore(folder: string): Store {
  const pathOf = (key: string) => join(folder, fileName(key));
  const isFile = (key: string) => lstatSync(pathOf(key), { throwIfNoEntry: false })?.isFile() === true;
  return {
    get: (key) => (isFile(key) ? readFileSync(pathOf(key)) : undefined),
    set(key, bytes) {
      if (!isFile(key)) rmSync(pathOf(key), { force: true });
      writeAtomically(pathOf(key), bytes);
    },
    delete: (key) => rmSync(pathOf(key), { force: true }),
  };
}
