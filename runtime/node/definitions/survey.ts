import type { NativeClass } from "../../declarations/declare.js";
import { Entity } from "../../dst/engine/entity.js";
import type { Core } from "../../mods/core.js";
import { SHARED_GLOBALS } from "../../mods/loading/environment.js";
import type { Runtime } from "../../mods/runtime.js";
import { isClosure, LuaFunction } from "../../vm/functions.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import { ENTITY_FIELDS, GLOBALS, MOD_ENVIRONMENT, STANDARD_GLOBALS, UNNAMED_CLASSES } from "./builtins.js";
import { declaredMembers } from "./declared.js";
import { type Api, type ClassEntry, type Members, sorted } from "./model.js";
import { Describer, describeFunction } from "./values.js";

/** Modules that the stock Lua is built from, and that are not meant for mods. */
const INTERNAL =
  /^(startup|modhost|postinits|uihost)$|^(actions|engine|modenv|strings|stategraphs\/(common|player))\/|\/(support\/|native$)/;

/** Starts the runtime, loads all of its Lua, and lists what a mod can reach. */
export function survey(runtime: Runtime, classes: readonly NativeClass[] = []): Api {
  const { core } = runtime;
  runtime.tick(0);
  const modules = loadModules(core);
  const globals = loadGlobals(core);
  return core.vm.enter(undefined, "untimed", () => {
    const describer = new Describer(core.bridge);
    // Native classes come first, so that they keep their names.
    const natives = [...core.bridge.classes.values()].map(({ type }) => type);
    for (const type of [...UNNAMED_CLASSES, ...natives, ...classes]) describer.nativeClass(type);
    const entity = describer.nativeClass(Entity);
    for (const [name, entry] of declaredMembers(ENTITY_FIELDS)) entity.members.set(name, entry);
    for (const [name, value] of modules)
      if (!describer.names.has(value)) describer.names.set(value, className(core, name));
    for (const [name, value] of globals.toReversed()) describer.names.set(value, name);
    const described = describeGlobals(core, describer, globals);
    const offered = modules.filter(([name, value]) => !INTERNAL.test(name) && typeof value !== "boolean");
    const entries: Members = new Map(offered.map(([name, value]) => [name, describer.describe(value)]));
    const shared = core.stock
      .names("modEnvironment")
      .filter((name) => core.stock.find("modEnvironment", name) === "_G");
    return {
      classes: describer.classes,
      globals: described,
      modEnvironment: describeModEnvironment(core),
      sharedGlobals: [...new Set([...SHARED_GLOBALS, ...shared])].sort(),
      modules: entries,
      components: componentsAmong(entries),
    };
  });
}

/** What cannot load on its own is still listed, with nothing known of it. */
function attempt({ vm }: Core, load: () => Value): Value {
  try {
    return vm.enter(undefined, "loadMs", load);
  } catch {
    return undefined;
  }
}

function loadModules(core: Core): [string, Value][] {
  const { stock, modules } = core;
  const prefabFiles = new Set(stock.names("prefabs").map((prefab) => stock.find("prefabs", prefab)));
  const names = [...new Set([...modules.native.keys(), ...stock.names("modules")])].sort();
  return names
    .filter((name) => !prefabFiles.has(name))
    .map((name) => [name, attempt(core, () => modules.require(fromText(name)))]);
}

function loadGlobals(core: Core): [string, Value][] {
  const { vm, stock, globals } = core;
  const present = [...vm.globals.entries(), ...globals.forScripts].map(([key]) => toText(String(key)));
  const read = (name: string) => globals.forScripts.get(name) ?? attempt(core, () => vm.globals.peek(name));
  const names = [...new Set([...present, ...stock.names("globals")])].filter((name) =>
    /^[a-z_]\w*$/i.test(name),
  );
  return sorted(names.map((name) => [name, read(name)]));
}

/** What its file calls it, or else the file's name in PascalCase. */
function className({ stock }: Core, module: string): string {
  const returned = /\nreturn ([A-Z]\w*)\s*$/.exec(stock.find("modules", module) ?? "")?.[1];
  const last = module.slice(module.lastIndexOf("/") + 1);
  return returned ?? last.replace(/(?:^|[\W_]+)(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

function describeGlobals({ vm }: Core, describer: Describer, globals: [string, Value][]): Members {
  const members = declaredMembers(GLOBALS);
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

function describeModEnvironment({ stock, modules }: Core): Members {
  const members = declaredMembers(MOD_ENVIRONMENT);
  for (const name of stock.names("modEnvironment")) {
    const module = stock.find("modEnvironment", name) ?? "_G";
    const functions = module === "_G" ? undefined : modules.requireStock(module);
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
