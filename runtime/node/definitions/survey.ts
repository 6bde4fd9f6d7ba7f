import type { NativeClass } from "../../declarations/declare.js";
import { Entity as GameEntity } from "../../dst/engine/entity.js";
import { ModFiles, toSource } from "../../mods/files/source.js";
import type { Runtime, ToolAccess } from "../../mods/runtime.js";
import { isClosure, LuaFunction } from "../../vm/functions.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import { Entity } from "../../world/entity.js";
import { ENTITY_FIELDS, GLOBALS, MOD_ENVIRONMENT, STANDARD_GLOBALS, UNNAMED_CLASSES } from "./builtins.js";
import { declaredMembers } from "./declared.js";
import { type Api, type ClassEntry, type Members, sorted } from "./model.js";
import { Describer, describeFunction } from "./values.js";

/** Modules that the stock Lua is built from, and that are not meant for mods. */
const INTERNAL =
  /^(startup|modhost|modhost\/settings|postinits|uihost)$|^(actions|engine|modenv|strings|stategraphs\/(common|player))\/|\/(support\/|native$)/;

/** Starts the runtime, loads all of its Lua, and lists what a mod can reach. */
export function survey(runtime: Runtime, classes: readonly NativeClass[] = []): Api {
  const { tools } = runtime;
  runtime.tick(0);
  const isGames = runtime.world.root instanceof GameEntity;
  const ownNames = environmentNames(tools);
  const modules = loadModules(tools);
  const globals = loadGlobals(tools);
  return tools.vm.enter(undefined, "untimed", () => {
    const describer = new Describer(tools.bridge);
    // Native classes come first, so that they keep their names.
    const natives = [...tools.bridge.classes.byTable.values()];
    for (const type of [
      ...UNNAMED_CLASSES[isGames ? "game" : "engine"],
      ...natives,
      ...classes,
      ...tools.bridge.classes.claimed(),
    ])
      describer.nativeClass(type);
    const entity = describer.nativeClass(isGames ? GameEntity : Entity);
    for (const [name, entry] of declaredMembers(ENTITY_FIELDS))
      if (entity.members.has(name)) entity.members.set(name, entry);
    for (const [name, value] of modules)
      if (!describer.names.has(value)) describer.names.set(value, className(tools, name));
    for (const [name, value] of globals.toReversed()) describer.names.set(value, name);
    const described = describeGlobals(tools, describer, globals);
    const offered = modules.filter(([name, value]) => !INTERNAL.test(name) && typeof value !== "boolean");
    const entries: Members = new Map(offered.map(([name, value]) => [name, describer.describe(value)]));
    const shared = tools.libraries
      .names("modEnvironment")
      .filter((name) => tools.libraries.find("modEnvironment", name) === "_G");
    return {
      classes: describer.classes,
      globals: described,
      modEnvironment: describeModEnvironment(tools, ownNames),
      sharedGlobals: [
        ...new Set([
          ...ownNames.filter(
            (name) => !(name in MOD_ENVIRONMENT) && globals.some(([global]) => global === name),
          ),
          ...shared,
        ]),
      ].sort(),
      modules: entries,
      components: componentsAmong(entries),
    };
  });
}

/** What the convention gives a mod at once. */
function environmentNames({ factory }: ToolAccess): string[] {
  const empty = new ModFiles(toSource({ id: "mod", files: {} }), 0);
  return factory.instantiate("mod", empty, undefined).environment.shape.keys.map(String);
}

/** What cannot load on its own is still listed, with nothing known of it. */
function attempt({ vm }: ToolAccess, load: () => Value): Value {
  try {
    return vm.enter(undefined, "loadMs", load);
  } catch {
    return undefined;
  }
}

function loadModules(tools: ToolAccess): [string, Value][] {
  const { libraries, modules } = tools;
  const prefabFiles = new Set(libraries.names("prefabs").map((prefab) => libraries.find("prefabs", prefab)));
  const names = [...new Set([...modules.native.keys(), ...libraries.names("modules")])].sort();
  return names
    .filter((name) => !prefabFiles.has(name))
    .map((name) => [name, attempt(tools, () => modules.require(fromText(name)))]);
}

function loadGlobals(tools: ToolAccess): [string, Value][] {
  const { vm, libraries, globals } = tools;
  const present = [...vm.globals.entries(), ...globals.forScripts].map(([key]) => toText(String(key)));
  const read = (name: string) => globals.forScripts.get(name) ?? attempt(tools, () => vm.globals.peek(name));
  const names = [...new Set([...present, ...libraries.names("globals")])].filter((name) =>
    /^[a-z_]\w*$/i.test(name),
  );
  return sorted(names.map((name) => [name, read(name)]));
}

/** What its file calls it, or else the file's name in PascalCase. */
function className({ libraries }: ToolAccess, module: string): string {
  const returned = /\nreturn ([A-Z]\w*)\s*$/.exec(libraries.find("modules", module) ?? "")?.[1];
  const last = module.slice(module.lastIndexOf("/") + 1);
  return returned ?? last.replace(/(?:^|[\W_]+)(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

function describeGlobals(
  { vm, globals: table }: ToolAccess,
  describer: Describer,
  globals: [string, Value][],
): Members {
  const members = new Map([...declaredMembers(GLOBALS)].filter(([name]) => table.has(name)));
  for (const [name, value] of globals) {
    if (members.has(name) || value === undefined) continue;
    if (!STANDARD_GLOBALS.includes(name)) members.set(name, describer.describe(value));
    else if (value instanceof Table && value !== vm.globals) {
      const added = describer.membersOf(value, 1, (_, member) => isClosure(member));
      if (added.size > 0) members.set(name, { kind: "table", members: added, isStandard: true });
    }
  }
  return members;
}

function describeModEnvironment({ libraries, modules }: ToolAccess, ownNames: string[]): Members {
  const members = new Map([...declaredMembers(MOD_ENVIRONMENT)].filter(([name]) => ownNames.includes(name)));
  for (const name of libraries.names("modEnvironment")) {
    const module = libraries.find("modEnvironment", name) ?? "_G";
    const functions = module === "_G" ? undefined : modules.requireLibrary(module);
    const fn = functions instanceof Table ? functions.peek(name) : undefined;
    if (fn instanceof LuaFunction) members.set(name, describeFunction(fn, 1));
  }
  return members;
}

function componentsAmong(modules: Members): Map<string, ClassEntry> {
  const components = new Map<string, ClassEntry>();
  for (const [module, entry] of modules) {
    const name = /^components\/(\w+)$/.exec(module)?.[1];
    if (name && entry.kind === "class") components.set(name, entry);
  }
  return components;
}
