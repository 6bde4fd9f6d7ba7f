import type { Faults } from "../../../mods/faults/faults.js";
import {
  type Dependency,
  MAIN_FILE,
  type Manifest,
  numberIn,
  readPriority,
  tablesIn,
} from "../../../mods/model/manifest.js";
import type { Mod } from "../../../mods/model/mod.js";
import { ModError } from "../../../mods/reports/mod-error.js";
import { native } from "../../../vm/functions.js";
import { formatNumber } from "../../../vm/numbers.js";
import { Table } from "../../../vm/table.js";
import { fromText, toText } from "../../../vm/text.js";
import { isTruthy, type Value } from "../../../vm/values.js";
import { LAYOUT } from "./layout.js";

const API_VERSION = 10;
const REQUIRED = ["name", "description", "author", "version"];
const MAIN_FILES = ["modworldgenmain.lua", MAIN_FILE];

export function manifestGlobals({ id }: Mod, language: string): Record<string, Value> {
  const locale = fromText(language);
  const choose = (texts: Value) => (texts instanceof Table ? (texts.get(locale) ?? texts.get(1)) : undefined);
  return { folder_name: fromText(id), locale, ChooseTranslationTable: native(choose) };
}

function checkVersion(mod: Mod, info: Table): void {
  // It is the version that makes the other fields required.
  const fail = (reason: string) => new ModError({ code: "manifest", ...mod.placeOf("api_version"), reason });
  info.store("api_version", info.peek("api_version_dst") ?? info.peek("api_version"));
  const version = numberIn(info, "api_version");
  if (version === undefined || version < API_VERSION) {
    info.store("modinfo_message", `Old API (the game has version ${API_VERSION})`);
    return;
  }
  if (version > API_VERSION) throw fail(`api_version is ${version}, and this runtime has ${API_VERSION}`);
  const absent = REQUIRED.filter((field) => info.peek(field) === undefined);
  if (absent.length > 0) throw fail(`it must set ${absent.join(", ")}`);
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
  const root = fromText(`${LAYOUT.folder}${mod.id}/`);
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
  return { ids, names, field: "mod_dependencies" };
}

/** Checks what `modinfo.lua` set, and completes it as the game does. Throws a `ModError`. */
export function readManifest(mod: Mod, info: Table, faults: Faults, isStrict: boolean): Manifest {
  const warn = (about: string, message: string) => faults.warn(message, mod, mod.placeOf(about));
  checkVersion(mod, info);
  const version = normaliseVersion(info.peek("version")) ?? "";
  info.store("version", version);
  info.store("version_compatible", normaliseVersion(info.peek("version_compatible")) ?? version);
  const priority = readPriority(info, warn);
  info.store("priority", priority);
  if (info.peek("dst_compatible") === false)
    warn("dst_compatible", "dst_compatible is false, so its main files do not run");
  if (info.peek("dst_compatible") === undefined && info.peek("api_version") !== undefined && isStrict) {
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
    priority,
    dependencies: isClientOnly ? [] : tablesIn(info.peek("mod_dependencies")).map(readDependency),
    isStandalone: isTruthy(info.peek("standalone")),
    mainFiles: isTruthy(info.peek("dst_compatible")) ? MAIN_FILES : [],
  };
}
