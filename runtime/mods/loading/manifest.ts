import { native } from "../../vm/functions.js";
import { formatNumber, parseNumber } from "../../vm/numbers.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import { isTruthy, type Value } from "../../vm/values.js";
import type { Core } from "../core.js";
import { type Location, ModError } from "../faults/mod-error.js";
import { MODS_ROOT } from "../files/file-system.js";
import type { Mod } from "../mod.js";

export const MANIFEST = "modinfo.lua";
const API_VERSION = 10;
const REQUIRED = ["name", "description", "author", "version"];

/** The ways to meet one dependency. Names are Lua strings. */
export interface Dependency {
  readonly ids: readonly string[];
  readonly names: readonly string[];
}

export interface Manifest {
  /** `modinfo`. */
  readonly info: Table;
  /** The name that it shows, as a Lua string. */
  readonly name: string;
  readonly priority: number;
  readonly dependencies: readonly Dependency[];
  readonly isStandalone: boolean;
  /** If not, its main files do not run. */
  readonly isCompatible: boolean;
}

/** The entries from 1 up that are tables. */
export function tablesIn(list: Value): Table[] {
  if (!(list instanceof Table)) return [];
  return Array.from(list.entries(), ([, value]) => value).filter((value) => value instanceof Table);
}

/** Where the manifest first mentions `text`. */
export function placeOf(mod: Mod, text: string): Location {
  return { mod: mod.id, file: MANIFEST, line: mod.files.lineWith(MANIFEST, text) };
}

function evaluate(core: Core, mod: Mod): Table {
  const { vm, files, options } = core;
  const locale = fromText(options.locale ?? "en");
  return vm.enter(mod, "loadMs", () => {
    const choose = (texts: Value) =>
      texts instanceof Table ? (texts.get(locale) ?? texts.get(1)) : undefined;
    const info = vm.table({ folder_name: fromText(mod.id), locale, ChooseTranslationTable: native(choose) });
    const found = files.findIn(mod, MANIFEST);
    if (found) vm.call(vm.load(files.chunkOf(found), info));
    return info;
  });
}

function checkVersion(mod: Mod, info: Table): void {
  // It is the version that makes the other fields required.
  const fail = (reason: string) => new ModError({ code: "manifest", ...placeOf(mod, "api_version"), reason });
  info.store("api_version", info.peek("api_version_dst") ?? info.peek("api_version"));
  const version = toNumber(info.peek("api_version"));
  if (version === undefined || version < API_VERSION) {
    info.store("modinfo_message", `Old API (the game has version ${API_VERSION})`);
    return;
  }
  if (version > API_VERSION) throw fail(`api_version is ${version}, and this runtime has ${API_VERSION}`);
  const absent = REQUIRED.filter((field) => info.peek(field) === undefined);
  if (absent.length > 0) throw fail(`it must set ${absent.join(", ")}`);
}

function toNumber(value: Value): number | undefined {
  const number = typeof value === "string" ? parseNumber(value) : value;
  return typeof number === "number" && !Number.isNaN(number) ? number : undefined;
}

function normaliseVersion(value: Value): string | undefined {
  const text = typeof value === "number" ? formatNumber(value) : value;
  return typeof text === "string"
    ? text.replace(/^[ \t-\r]+|[ \t-\r]+$/g, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    : undefined;
}

function resolveIcon(mod: Mod, info: Table, warn: (about: string, message: string) => void): void {
  const named = [info.peek("icon_atlas"), info.peek("icon")].filter(
    (file) => typeof file === "string" && file !== "",
  ) as string[];
  const folder = named[0]?.replace(/[^\\/]*$/, "") ?? "";
  const exists = (file: string) =>
    [file, folder + file].some((path) => mod.files.find(toText(path).replaceAll("\\", "/")));
  const absent = named.find((file) => !exists(file));
  if (absent !== undefined) warn(absent, `the icon file "${toText(absent)}" is missing`);
  const [atlas, icon] = absent === undefined && named.length === 2 ? named : [];
  const root = fromText(`${MODS_ROOT}${mod.id}/`);
  info.store("icon_atlas", atlas && root + atlas);
  info.store("iconpath", icon && root + icon);
  info.store("icon", icon);
}

function readDependency(entry: Table): Dependency {
  const ids: string[] = [];
  const names: string[] = [];
  for (const [key, value] of entry.entries()) {
    if (key === "workshop" && typeof value === "string") ids.push(value);
    else if (typeof key === "string") (isTruthy(value) ? names : ids).push(key);
  }
  return { ids, names };
}

/** Runs and checks `modinfo.lua`. Throws a `LuaError` or a `ModError`. */
export function readManifest(core: Core, mod: Mod): Manifest {
  const info = evaluate(core, mod);
  const warn = (about: string, message: string) => core.faults.warn(message, mod, placeOf(mod, about));
  checkVersion(mod, info);
  const version = normaliseVersion(info.peek("version")) ?? "";
  info.store("version", version);
  info.store("version_compatible", normaliseVersion(info.peek("version_compatible")) ?? version);
  const priority = toNumber(info.peek("priority"));
  if (priority === undefined && info.peek("priority") !== undefined)
    warn("priority", "priority is no number, and counts as 0");
  info.store("priority", priority ?? 0);
  if (info.peek("dst_compatible") === false)
    warn("dst_compatible", "dst_compatible is false, so its main files do not run");
  if (
    info.peek("dst_compatible") === undefined &&
    info.peek("api_version") !== undefined &&
    core.options.strictGlobals
  ) {
    warn("api_version", "dst_compatible is not set, and counts as true");
  }
  for (const field of ["dst_compatible", "dont_starve_compatible", "reign_of_giants_compatible"]) {
    info.store(field, info.peek(field) ?? true);
  }
  const isClientOnly = isTruthy(info.peek("client_only_mod"));
  if (isClientOnly && isTruthy(info.peek("all_clients_require_mod"))) {
    warn("client_only_mod", "client_only_mod and all_clients_require_mod exclude each other");
  }
  resolveIcon(mod, info, warn);
  const name = info.peek("name");
  return {
    info,
    name: typeof name === "string" ? name : fromText(mod.id),
    priority: priority ?? 0,
    dependencies: isClientOnly ? [] : tablesIn(info.peek("mod_dependencies")).map(readDependency),
    isStandalone: isTruthy(info.peek("standalone")),
    isCompatible: isTruthy(info.peek("dst_compatible")),
  };
}
