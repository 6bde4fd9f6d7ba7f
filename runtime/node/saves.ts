import { existsSync, readFileSync } from "node:fs";
import { ModError } from "../mods/reports/mod-error.js";
import { parseSave } from "../mods/saves/format.js";
import { writeAtomically } from "./atomic.js";

/** Throws if the file holds anything but a save that this version can read. That may be someone's only copy. */
export function checkOverwritable(path: string): void {
  const existing = existsSync(path) ? readFileSync(path) : undefined;
  try {
    if (existing?.length) parseSave(existing, path);
  } catch (error) {
    if (!(error instanceof ModError)) throw error;
    throw new ModError({ code: "save", file: path, reason: `${error.reason}; it will not be overwritten` });
  }
}

/** Writes what `runtime.save()` gave, atomically, and never over a file that is damaged, newer or no save. */
export function writeSave(path: string, save: string): void {
  checkOverwritable(path);
  writeAtomically(path, save);
}
