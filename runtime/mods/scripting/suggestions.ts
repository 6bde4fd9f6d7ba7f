import type { MissingName } from "../../vm/errors.js";
import { Table } from "../../vm/table.js";
import type { Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { closest } from "../reports/closest.js";
import type { Globals } from "./globals.js";
import type { Libraries } from "./libraries.js";

const MAX_CANDIDATES = 5000;

/** Its keys and those that it inherits, found without running any code. */
function namesIn(holder: Value): string[] {
  const names: Value[] = [];
  for (let table = holder, steps = 0; table instanceof Table && steps < 8; steps++) {
    const { slots } = table;
    names.push(...table.shape.keys.slice(0, MAX_CANDIDATES).filter((_, slot) => slots[slot] !== undefined));
    if (table.backing?.target)
      for (const [key] of table.entries()) if (names.push(key) > MAX_CANDIDATES) break;
    const inherited: Value = table.metatable?.peek("__index");
    table = inherited instanceof Table ? inherited : table.metatable;
  }
  return names.filter((name) => typeof name === "string");
}

/** Finds the name that was probably meant. */
export class Suggestions {
  constructor(
    private readonly vm: Vm,
    private readonly globals: Globals,
    private readonly libraries: Libraries,
    /** What mods must write before a global's name, if anything. */
    private readonly globalsName: string | undefined,
  ) {}

  for({ kind, name, holder }: MissingName): string | undefined {
    const { vm, globals, libraries, globalsName } = this;
    const globalNames = () => [...namesIn(vm.globals), ...libraries.names("globals")];
    if (holder === vm.globals) return closest(name, globalNames());
    if (kind !== "global") return closest(name, namesIn(holder));
    const qualified = (global?: string) => (global && globalsName ? `${globalsName}.${global}` : global);
    if (globalsName && globals.has(name)) return qualified(name);
    const own = [...namesIn(holder), ...libraries.names("modEnvironment")];
    return closest(name, own) ?? qualified(closest(name, globalNames()));
  }
}
