import { LuaError } from "../errors.js";
import { formatNumber } from "../numbers.js";
import type { Table } from "../table.js";
import { first, NOTHING, typeName, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import { checkFunction, checkInteger, checkString, checkTable, defineAll } from "./arguments.js";
import { StringBuilder } from "./builder.js";
import { isPlain, Sorter } from "./sort.js";

/** Whether the elements from `position` to `length` can be moved within the array part, unobserved. */
function canShift(table: Table, position: number, length: number): boolean {
  return isPlain(table) && table.holes === 0 && position >= 1 && length === table.array.length;
}

function insert(vm: Vm, table: Table, position: number, value: Value, length: number): void {
  if (position <= length && canShift(table, position, length)) {
    vm.spend((length - position) >> 4);
    table.store(length + 1, table.array[length - 1]);
    const { array } = table;
    for (let at = length - 1; at >= position; at--) array[at] = array[at - 1];
  } else {
    for (let at = length; at >= position; at--) {
      vm.spend(1);
      table.set(at + 1, table.get(at));
    }
  }
  table.set(position, value);
}

function remove(vm: Vm, table: Table, position: number, length: number): Value {
  const removed = table.get(position);
  if (table.backing?.remove?.(position)) return removed;
  if (position < length && canShift(table, position, length)) {
    vm.spend((length - position) >> 4);
    const { array } = table;
    for (let at = position; at < length; at++) array[at - 1] = array[at];
  } else {
    for (let at = position; at < length; at++) {
      vm.spend(1);
      table.set(at, table.get(at + 1));
    }
  }
  table.set(length, undefined);
  return removed;
}

export function openTable(vm: Vm): Table {
  return defineAll(vm, {
    insert(...args) {
      const table = checkTable(vm, args, 1);
      const length = table.length();
      if (args.length !== 2 && args.length !== 3) throw vm.error("wrong number of arguments to 'insert'");
      const position = args.length === 3 ? checkInteger(vm, args, 2) : undefined;
      const value = args[args.length - 1];
      if (table.backing?.insert?.(position, value)) return NOTHING;
      if (position === undefined) table.set(length + 1, value);
      else insert(vm, table, position, value, length);
      return NOTHING;
    },
    remove(...args) {
      const table = checkTable(vm, args, 1);
      const length = table.length();
      const position = checkInteger(vm, args, 2, length);
      return position < 1 || position > length ? NOTHING : remove(vm, table, position, length);
    },
    concat(...args) {
      const separator = checkString(vm, args, 2, "");
      const table = checkTable(vm, args, 1);
      const from = checkInteger(vm, args, 3, 1);
      const to = checkInteger(vm, args, 4, table.length());
      const output = new StringBuilder(vm);
      for (let at = from; at <= to; at++) {
        const value = table.get(at);
        vm.spend(1);
        if (typeof value === "string") output.add(value);
        else if (typeof value === "number") output.add(formatNumber(value));
        else throw vm.error(`invalid value (${typeName(value)}) at index ${at} in table for 'concat'`);
        if (at < to) output.add(separator);
      }
      return output.finish();
    },
    sort(...args) {
      const table = checkTable(vm, args, 1);
      const order = args[1] === undefined ? undefined : checkFunction(vm, args, 2);
      new Sorter(vm, table, order).sort(1, table.length());
      return NOTHING;
    },
    getn: (...args) => checkTable(vm, args, 1).length(),
    setn(...args) {
      checkTable(vm, args, 1);
      throw vm.error("'setn' is obsolete");
    },
    maxn(...args) {
      let largest = 0;
      for (const [key] of checkTable(vm, args, 1).entries()) {
        vm.spend(1);
        if (typeof key === "number" && key > largest) largest = key;
      }
      return largest;
    },
    foreach(...args) {
      const table = checkTable(vm, args, 1);
      const visit = checkFunction(vm, args, 2);
      for (let entry = table.next(undefined); entry !== undefined; entry = table.next(entry[0])) {
        if (entry === null) throw new LuaError("invalid key to 'next'");
        vm.spend(1);
        const verdict = first(vm.call(visit, entry));
        if (verdict !== undefined) return verdict;
      }
      return NOTHING;
    },
    foreachi(...args) {
      const table = checkTable(vm, args, 1);
      const visit = checkFunction(vm, args, 2);
      for (let at = 1, length = table.length(); at <= length; at++) {
        vm.spend(1);
        const verdict = first(vm.call(visit, [at, table.get(at)]));
        if (verdict !== undefined) return verdict;
      }
      return NOTHING;
    },
  });
}
