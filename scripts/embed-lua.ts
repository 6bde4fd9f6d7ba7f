import { type LibraryFolder, readModules } from "./lua-library.js";
import { minifyLua } from "./minify-lua.js";

/** Browsers want it small. */
export type LuaForm = "plain" | "minified";

/** Drops indentation and whole-line comments, and keeps every line where it was. */
function compact(source: string): string {
  return source.replace(/^[ \t]*(?:--(?!\[=*\[).*)?/gm, "");
}

function namesIn(source: string, pattern: RegExp): string[] {
  return [...new Set([...source.matchAll(pattern)].flatMap((match) => match.slice(1).filter(Boolean)))];
}

function listedIn(source: string, label: string): string[] {
  return namesIn(source, new RegExp(`^-- ${label}: (.*)`, "gm")).flatMap((line) =>
    line.trim().split(/[ ,]+/),
  );
}

/**
 * A folder of lua/ as a `LuaLibrary`. A file runs only once something asks for it, so this lists what each
 * one defines: the globals that it assigns at the start of a line, and the prefabs that it names in a call
 * of `Prefab` or a `Make…` helper, or after `-- prefabs:`. Mods' environments get each `ModEnv.Name`, and
 * the globals after `-- mod environment:`.
 */
export function embedLua(folder: LibraryFolder, form: LuaForm): string {
  const library = { modules: {}, globals: {}, prefabs: {}, modEnvironment: {} } as Record<
    "modules" | "globals" | "prefabs" | "modEnvironment",
    Record<string, string>
  >;
  for (const { name, source } of readModules(folder, "latin1")) {
    library.modules[name] = form === "minified" ? minifyLua(compact(source)) : compact(source);
    for (const global of namesIn(source, /^function (\w+)\(|^(\w+) = /gm)) {
      if (Object.hasOwn(library.globals, global)) {
        throw new Error(`${global} is defined in both ${library.globals[global]}.lua and ${name}.lua`);
      }
      library.globals[global] = name;
    }
    for (const global of listedIn(source, "mod environment")) library.modEnvironment[global] = "_G";
    for (const entry of namesIn(source, /^function ModEnv\.(\w+)\(|^ModEnv\.(\w+) = /gm))
      library.modEnvironment[entry] = name;
    if (!name.startsWith("prefabs/")) continue;
    const listed = listedIn(source, "prefabs");
    for (const prefab of [...listed, ...namesIn(source, /\b(?:Prefab|Make\w+)\(\s*"(\w+)"\s*,/g)]) {
      library.prefabs[prefab] = name;
    }
  }
  // JSON is quicker to parse, but its second layer of escapes takes room.
  if (form === "minified") return `export default ${JSON.stringify(library)};`;
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(library))});`;
}
