import { index, toNumber } from "../operations.js";
import type { Table } from "../table.js";
import { isTruthy, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import { checkLong, checkOption, checkString, checkTable, defineAll } from "./arguments.js";
import { StringBuilder } from "./builder.js";
import { daylightSaving, formatDirective, momentAt } from "./date.js";
import { failure, NO_SUCH_FILE } from "./file.js";
import type { LibraryHost } from "./host.js";
import { untilZero } from "./pattern.js";

const LOCALE_CATEGORIES = ["all", "collate", "ctype", "monetary", "numeric", "time"];

function timeOf(vm: Vm, fields: Table): number | undefined {
  const field = (name: string, fallback?: number) => {
    const value = toNumber(vm, index(vm, fields, name)) ?? fallback;
    if (value === undefined) throw vm.error(`field '${name}' missing in date table`);
    return value | 0;
  };
  const [sec, min, hour] = [field("sec", 0), field("min", 0), field("hour", 12)];
  const [day, month, year] = [field("day"), field("month"), field("year")];
  // The constructor would read a year below 100 as one of the 1900s.
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  date.setHours(hour, min, sec);
  const isdst = index(vm, fields, "isdst");
  const shift = isdst === undefined ? 0 : daylightSaving(date) - (isTruthy(isdst) ? 60 : 0);
  const seconds = date.getTime() / 1000 + shift * 60;
  // C reports a failure as -1, so 5.1 cannot give that second.
  return Number.isNaN(seconds) || seconds === -1 ? undefined : seconds;
}

/** Without `execute` and `exit`, which are the host's alone. */
export function openOs(vm: Vm, host: LibraryHost): Table {
  const now = () => Math.floor(host.now() / 1000);
  let temporaries = 0;
  const move = (from: string, to: string | undefined) => {
    vm.spend(1000);
    const bytes = host.readFile(from);
    if (bytes === undefined) return failure(NO_SUCH_FILE, from);
    if (to === from) return true;
    const problem =
      (to === undefined ? undefined : host.writeFile(to, bytes)) ?? host.writeFile(from, undefined);
    if (problem !== undefined) return failure(problem, from);
    // A mod's own file is not in the store, and stays.
    return host.readFile(from) !== bytes || failure("Permission denied", from);
  };
  return defineAll(vm, {
    clock: () => host.clock(),
    time: (...args) => (args[0] === undefined ? now() : timeOf(vm, checkTable(vm, args, 1))),
    difftime: (...args) => checkLong(vm, args, 1) - checkLong(vm, args, 2, 0),
    date(...args): Value {
      const given = untilZero(checkString(vm, args, 1, "%c"));
      const moment = momentAt(checkLong(vm, args, 2, now()), given.startsWith("!"));
      if (!moment) return undefined;
      const template = given.slice(moment.isUtc ? 1 : 0);
      const { seconds, offset, isUtc, ...fields } = moment;
      if (template === "*t") return vm.table(fields);
      const output = new StringBuilder(vm);
      for (const [part] of template.matchAll(/%.?|[^%]+/gs)) {
        vm.spend(20);
        output.add(part[0] === "%" ? formatDirective(part, moment) : part);
      }
      return output.finish();
    },
    getenv: (...args) => void checkString(vm, args, 1),
    remove: (...args) => move(checkString(vm, args, 1), undefined),
    rename: (...args) => move(checkString(vm, args, 1), checkString(vm, args, 2)),
    tmpname() {
      const path = `lua_${++temporaries}.tmp`;
      if (host.writeFile(path, "") !== undefined) throw vm.error("unable to generate a unique filename");
      return path;
    },
    setlocale(...args) {
      const locale = checkString(vm, args, 1, "C");
      checkOption(vm, args, 2, LOCALE_CATEGORIES, "all");
      return ["", "C", "POSIX"].includes(locale) ? "C" : undefined;
    },
  });
}
