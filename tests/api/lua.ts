// The names that Lua can reach, found as a user would find them: in the editor definitions, and by asking Lua.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Runtime, RuntimeOptions } from "moonhook";
import { add, type Names } from "./lists.js";

type CreateRuntime = (options: RuntimeOptions) => Runtime;
type WriteTypes = (runtime: Runtime, folder: string) => string[];

const OPTIONS: RuntimeOptions = { onError: "throw", onWarning() {} };

const PROBE_MOD = { id: "probe", files: { "modmain.lua": "GLOBAL.rawset(GLOBAL, 'PROBED', env)" } };
const LIBRARIES = ["coroutine", "debug", "io", "math", "os", "package", "string", "table"];

/** Definitions leave out prefabs and Lua's own library, and describe some names whether they exist or not. */
function probe(createRuntime: CreateRuntime, names: Names): void {
  const runtime = createRuntime(OPTIONS).start({ mods: [PROBE_MOD] });
  const keysOf = (table: string) =>
    runtime
      .run<string>(`local keys = {} for key in pairs(${table}) do keys[#keys + 1] = key end
        return table.concat(keys, " ")`)
      .match(/\S+/g) ?? [];
  add(names, "pairs(env)", keysOf("PROBED"));
  runtime.run("PROBED = nil");
  add(names, "pairs(_G)", keysOf("_G"));
  add(names, "prefabs", keysOf("Prefabs"));
  for (const library of LIBRARIES) add(names, `pairs(${library})`, keysOf(library));
}

/** `home` is the place of what the file defines at its top level. Bases of classes are noted in `bases`. */
function readDefinitions(text: string, home: string, names: Names, bases: Map<string, string>): void {
  const locals = new Map([["module", home]]);
  let type = "";
  for (const line of text.split("\n")) {
    const [, className, base] = /^---@class (\w+)(?:: (\w+))?/.exec(line) ?? [];
    const [, field] = /^---@field (\w+)/.exec(line) ?? [];
    const [, local] = /^local (\w+) = \{\}/.exec(line) ?? [];
    const [, method, value] = /^(?:function ([\w.:]+)\(|(\w\S*) = )/.exec(line) ?? [];
    if (className) {
      type = `class ${className}`;
      add(names, "classes", [className]);
      if (base) bases.set(type, `class ${base}`);
    } else if (field) add(names, type, [field]);
    else if (local && local !== "module") locals.set(local, type);
    else if (method ?? value) {
      const [first = "", ...rest] = (method ?? value ?? "").match(/"[^"]*"|\w+/g) ?? [];
      const path = locals.has(first) ? [locals.get(first), ...rest] : [home, first, ...rest];
      add(names, path.slice(0, -1).join("."), [String(path.at(-1)).replaceAll(" ", "%20")]);
    }
  }
}

export function luaNames(createRuntime: CreateRuntime, writeTypes: WriteTypes): Names {
  const names: Names = new Map();
  const bases = new Map<string, string>();
  const folder = mkdtempSync(join(tmpdir(), "moonhook-api-"));
  try {
    for (const file of writeTypes(createRuntime(OPTIONS), folder)) {
      const [, module] = /^modules\/(.*)\.lua$/.exec(file) ?? [];
      if (module) add(names, "modules", [module]);
      const home = module ? `module ${module}` : file.replace(".lua", "");
      readDefinitions(readFileSync(join(folder, file), "utf8"), home, names, bases);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const type of bases.keys())
    for (let base = bases.get(type); base; base = bases.get(base)) add(names, type, names.get(base) ?? []);
  probe(createRuntime, names);
  return names;
}
