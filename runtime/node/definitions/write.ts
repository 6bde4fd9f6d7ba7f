import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { NativeClass } from "../../declarations/declare.js";
import type { Runtime } from "../../mods/runtime.js";
import { definitionFiles, HEADER } from "./files.js";
import { survey } from "./survey.js";

export interface TypesOptions {
  /** Declared classes that Lua only gets instances of. Without them, an editor treats those as `any`. */
  classes?: readonly NativeClass[];
}

/** Git may have changed its line ends. */
const isOurs = (path: string) =>
  statSync(path).isFile() && readFileSync(path, "utf8").replaceAll("\r", "").startsWith(HEADER);

/**
 * Writes Lua language server definitions of all that the runtime offers, and gives the files' paths within `folder`.
 * It starts the runtime and loads all of its Lua, so pass one that is made for this. It replaces only its own files.
 */
export function writeTypes(runtime: Runtime, folder: string, { classes }: TypesOptions = {}): string[] {
  const files = definitionFiles(survey(runtime, classes));
  const paths = [...files.keys()].map((file) => join(folder, file));
  const foreign = paths.find((path) => existsSync(path) && !isOurs(path));
  if (foreign)
    throw new Error(`${foreign} is in the way, and moonhook did not write it; nothing was written`);
  const modules = join(folder, "modules");
  for (const file of existsSync(modules) ? readdirSync(modules, { recursive: true, encoding: "utf8" }) : []) {
    if (file.endsWith(".lua") && isOurs(join(modules, file))) rmSync(join(modules, file));
  }
  for (const [file, content] of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  return [...files.keys()];
}
