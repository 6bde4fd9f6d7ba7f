// What several commands take, and how they read it.

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { ModError } from "../mods/reports/mod-error.js";
import { findMods, type ModFolder } from "../node/folders.js";
import { DEFAULT_LIMITS, type Limits } from "../vm/limits.js";
import { logWarning, UsageError } from "./terminal.js";

const NO_MOD = "it holds no mod: no modinfo.lua or modmain.lua here or one folder down";

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least)
      return Number(text);
    throw new InvalidArgumentError(
      `It must be a whole number${Number.isFinite(least) ? `, ${least} or more` : ""}.`,
    );
  };
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export interface LimitFlags {
  budget?: number;
  limit?: Partial<Limits>;
}

export function limitOptions(): Option[] {
  const names = Object.keys(DEFAULT_LIMITS);
  const parseLimit = (text: string, earlier: Partial<Limits> = {}) => {
    const [name = "", value] = text.split("=");
    if (names.includes(name) && Number(value) > 0) return { ...earlier, [name]: Number(value) };
    throw new InvalidArgumentError(`It must be NAME=NUMBER, with one of ${names.join(", ")}.`);
  };
  return [
    new Option(
      "--budget <ms>",
      "the time for one entry into Lua (5000 for a file, 1000 for a callback)",
    ).argParser(wholeNumber(1)),
    new Option("--limit <name=value>", `sets a limit (repeatable): ${names.join(", ")}`).argParser(
      parseLimit,
    ),
  ];
}

export function limitsOf({ budget, limit }: LimitFlags): Partial<Limits> {
  return { loadMs: budget, callbackMs: budget, ...limit };
}

/** A file that a flag names. */
export function readNamedFile(flag: string, path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : message;
    throw new UsageError(`${flag} ${path}: ${cause}`);
  }
}

/** A folder to write into, which need not exist yet. */
export function checkFolder(path: string): void {
  if (!existsSync(path)) {
    if (dirname(path) !== path) checkFolder(dirname(path));
  } else if (!statSync(path).isDirectory()) throw new UsageError(`${path} is a file, and a folder is needed`);
}

/** A file to write, which need not exist yet. */
export function checkOutputFile(flag: string, path: string): void {
  checkFolder(dirname(path));
  if (existsSync(path) && statSync(path).isDirectory())
    throw new UsageError(`${flag} ${path}: it is a folder`);
}

/** The mods at those paths. What is wrong with one path goes to `onError`, and stops no other. */
export function modsAt(
  paths: readonly string[],
  onError: (error: ModError) => void,
  { mayBeEmpty = true } = {},
): ModFolder[] {
  const mods = new Map<string, ModFolder>();
  for (const path of paths) {
    try {
      const found = findMods(path);
      if (found.length === 0 && !mayBeEmpty) throw new Error(NO_MOD);
      if (found.length === 0) logWarning({ file: path, message: NO_MOD });
      for (const mod of found) {
        const namesake = mods.get(mod.id);
        if (!namesake) mods.set(mod.id, mod);
        else if (namesake.path !== mod.path) {
          onError(
            new ModError({
              code: "file",
              mod: mod.id,
              file: mod.path,
              reason: `${namesake.path} has the same name, and is used`,
            }),
          );
        }
      }
    } catch (error) {
      onError(
        error instanceof ModError
          ? error
          : new ModError({ code: "file", file: path, reason: (error as Error).message }),
      );
    }
  }
  return [...mods.values()];
}
