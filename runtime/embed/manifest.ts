import type { Faults } from "../mods/faults/faults.js";
import { type Dependency, MAIN_FILE, type Manifest, readPriority } from "../mods/model/manifest.js";
import type { Mod } from "../mods/model/mod.js";
import { ModError } from "../mods/reports/mod-error.js";
import { Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";

const FIELD = "dependencies";

type Warn = (about: string, message: string) => void;

function readDependencies(mod: Mod, info: Table, warn: Warn): Dependency[] {
  const listed = info.peek(FIELD);
  if (listed === undefined) return [];
  const reason = `${FIELD} must give a version for each mod's id, as in { lib = "*" }`;
  const refusal = () => new ModError({ code: "manifest", ...mod.placeOf(FIELD), reason });
  if (!(listed instanceof Table)) throw refusal();
  return Array.from(listed.entries(), ([id, range]) => {
    if (typeof id !== "string" || typeof range !== "string") throw refusal();
    if (range !== "*") warn(FIELD, `versions are not compared, so any version of "${toText(id)}" will do`);
    return { ids: [id], names: [], field: FIELD, outranksPriority: true };
  });
}

/** Every field is optional, and so is the file. */
export function readManifest(mod: Mod, info: Table, faults: Faults): Manifest {
  const warn: Warn = (about, message) => faults.warn(message, mod, mod.placeOf(about));
  const name = info.peek("name");
  return {
    info,
    name: typeof name === "string" ? name : fromText(mod.id),
    priority: readPriority(info, warn),
    dependencies: readDependencies(mod, info, warn),
    mainFiles: [MAIN_FILE],
  };
}
