// The libraries have short names for the engine's internal properties. docs/architecture.md has the rules.

import type { BuildOptions } from "esbuild";
import { resultOf, sourcesIn } from "../cached.js";
import type { Replacement } from "../replacements.js";
import { shortName } from "./short-names.js";

export interface Renamings {
  /** The names that may be changed wherever they occur, the most used first. */
  shared: string[];
  /** What renames the private members, by path within the project. */
  privates: Record<string, Replacement[]>;
}

export function renamings(): Renamings {
  return resultOf("scripts/mangle/generate.ts", [
    "package.json",
    "package-lock.json",
    ...sourcesIn("scripts"),
    ...sourcesIn("lua"),
  ]);
}

/** The same in every chunk and in both libraries, so that `moonhook/node` serves a runtime of either. */
export function mangling(names: readonly string[]): BuildOptions {
  return {
    mangleProps: new RegExp(`^(?:${names.join("|")})$`),
    mangleCache: Object.fromEntries(names.map((name, at) => [name, shortName("shared", at)])),
  };
}
