import { annotate, annotateClass, annotateMembers, type Extras } from "./annotations.js";
import { ALIASES, CLASS_SYNONYMS } from "./builtins.js";
import { type Api, type ClassEntry, type Entry, sorted } from "./model.js";
import { annotateTesting } from "./testing.js";

/** How every file begins, and so how one that may be replaced is known. */
export const HEADER =
  "---@meta\n-- Written by moonhook, which replaces it when it writes definitions again.\n";

const KNOWN_TYPES = /^(any|nil|boolean|number|string|table|function|userdata|thread|_G|Components|Replicas)$/;
const REPLICA = /_replica$/;

/** The Lua language server's definitions, by path. A module's file is where `require` would look for it. */
export function definitionFiles(api: Api): Map<string, string> {
  const extras = componentExtras(api);
  const homeless = new Map(api.classes);
  const files = new Map<string, string[]>();
  for (const [module, entry] of api.modules) {
    // A host names its modules freely, and no name may lead out of the folder.
    if (!/^[\w-]+(\/[\w-]+)*$/.test(module)) continue;
    const isHome = entry.kind === "class" && homeless.delete(entry.name);
    const [lines, local] = isHome ? annotateClass(entry, extras) : asLocal(entry, extras);
    // Without the cast, the server takes a class that has a constructor for a function too, and not for a table.
    const cast = entry.kind === "class" ? ` --[[@as ${entry.name}]]` : "";
    files.set(`modules/${module}.lua`, [...lines, `return ${local}${cast}`]);
  }
  files.set("classes.lua", [
    ...Object.entries(ALIASES).map(([name, type]) => `---@alias ${name} ${type}`),
    ...undescribedTypes(api).map((name) => `---@alias ${name} any`),
    ...Object.entries(CLASS_SYNONYMS)
      .filter(([name, type]) => api.classes.has(type) && !api.classes.has(name))
      .flatMap(([name, type]) => ["", `---@class ${name}: ${type}`]),
    ...componentTable(api, "Components", false),
    ...componentTable(api, "Replicas", true),
    // A chunk may have only 200 locals at a time.
    ...sorted(homeless).flatMap(([, entry]) => ["", "do", ...annotateClass(entry, extras)[0], "end"]),
  ]);
  files.set("globals.lua", annotateMembers(undefined, api.globals, extras));
  files.set("modenv.lua", annotateMembers(undefined, api.modEnvironment, extras));
  files.set("testing.lua", annotateTesting());
  const text = (lines: string[]) =>
    `${HEADER}\n${lines
      .join("\n")
      .replace(/\n{3,}/g, "\n\n")
      .trim()}\n`;
  return new Map(Array.from(files, ([path, lines]) => [path, text(lines)]));
}

function asLocal(entry: Entry, extras: Extras): [string[], string] {
  const lines = annotate("module", entry, extras);
  const first = lines.findIndex((line) => !line.startsWith("--"));
  return [lines.with(first, `local ${lines[first]}`), "module"];
}

function componentTable({ components }: Api, name: string, areReplicas: boolean): string[] {
  const fields = sorted(components)
    .filter(([component]) => REPLICA.test(component) === areReplicas)
    .map(([component, type]) => `---@field ${component.replace(REPLICA, "")} ${type.name}`);
  return ["", `---@class ${name}`, ...fields, "---@field [string] any"];
}

/** Lets an editor tell a component's class from its name. */
function componentExtras({ components }: Api): Extras {
  const overloads = (signature: (name: string, type: ClassEntry) => string) =>
    sorted(components)
      .filter(([name]) => !REPLICA.test(name))
      .map(([name, type]) => `---@overload fun${signature(`name: "${name}"`, type)}`);
  return new Map([
    // Prefabs and mods add fields of their own to every entity.
    ["class EntityScript", ["---@field [string] any"]],
    ["EntityScript.AddComponent", overloads((name, type) => `(self: EntityScript, ${name}): ${type.name}`)],
    [
      "AddComponentPostInit",
      overloads((name, type) => `(${name}, fn: fun(self: ${type.name}, inst: EntityScript))`),
    ],
  ]);
}

/** The classes that signatures name, but that the runtime does not lead to. */
export function undescribedTypes({ classes, globals, modules, modEnvironment }: Api): string[] {
  const typesIn = (entry: Entry | undefined): string[] => {
    if (entry?.kind === "table") return [...entry.members.values()].flatMap(typesIn);
    if (entry?.kind === "function")
      return [...entry.parameters.map(({ type = "" }) => type), ...entry.results];
    return entry?.kind === "value" ? [entry.type] : [];
  };
  const entries = [
    ...[globals, modules, modEnvironment].flatMap((members) => [...members.values()]),
    ...[...classes.values()].flatMap(({ construct, members }) => [construct, ...members.values()]),
  ];
  const names = new Set(entries.flatMap(typesIn).flatMap((type) => type.match(/\w+/g) ?? []));
  const isKnown = (name: string) => KNOWN_TYPES.test(name) || name in ALIASES || classes.has(name);
  return [...names].filter((name) => !isKnown(name)).sort();
}
