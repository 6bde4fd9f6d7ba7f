import type { Table } from "../table.js";
import { fromBytes, toBytes } from "../text.js";
import type { Value } from "../values.js";
import type { Vm } from "../vm.js";
import {
  badArgument,
  checkFunction,
  checkInteger,
  checkOffset,
  checkString,
  defineAll,
  MAX_RESULTS,
} from "./arguments.js";
import { format } from "./format.js";
import { slice } from "./matcher.js";
import { searchFunctions } from "./search.js";

const NOT_ASCII = /[\x80-\xff]/;

/** Flips the case of the 26 letters from `a`, and of no byte above ASCII. */
function flipCase(text: string, a: number): string {
  return fromBytes(toBytes(text).map((byte) => (byte >= a && byte < a + 26 ? byte ^ 32 : byte)));
}

export function openString(vm: Vm): Table {
  /** The first argument, with room for a copy. */
  const toCopy = (args: Value[]) => {
    const text = checkString(vm, args, 1);
    vm.allocateString(text.length);
    vm.spend(text.length >> 4);
    return text;
  };
  const library = defineAll(vm, {
    ...searchFunctions(vm),
    format: (...args) => format(vm, args),
    len: (...args) => checkString(vm, args, 1).length,
    sub(...args) {
      const text = checkString(vm, args, 1);
      const from = Math.max(checkOffset(vm, args, 2, text.length), 1);
      const to = Math.min(checkOffset(vm, args, 3, text.length, -1), text.length);
      return from > to ? "" : slice(vm, text, from - 1, to);
    },
    byte(...args) {
      const text = checkString(vm, args, 1);
      const given = checkOffset(vm, args, 2, text.length, 1);
      const from = Math.max(given, 1);
      const to = Math.min(checkOffset(vm, args, 3, text.length, given), text.length);
      if (from === to) return text.charCodeAt(from - 1);
      if (to - from + 1 + args.length > MAX_RESULTS) throw vm.error("stack overflow (string slice too long)");
      const bytes: Value[] = [];
      for (let at = from; at <= to; at++) bytes.push(text.charCodeAt(at - 1));
      vm.spend(bytes.length >> 3);
      return bytes;
    },
    char(...args) {
      const bytes = args.map((_, at) => {
        const byte = checkInteger(vm, args, at + 1);
        if (byte < 0 || byte > 255) throw badArgument(vm, at + 1, "invalid value");
        return byte;
      });
      vm.allocateString(bytes.length);
      return bytes.length === 1 ? String.fromCharCode(bytes[0] as number) : String.fromCharCode(...bytes);
    },
    lower(...args) {
      const text = toCopy(args);
      return NOT_ASCII.test(text) ? flipCase(text, 65) : text.toLowerCase();
    },
    upper(...args) {
      const text = toCopy(args);
      return NOT_ASCII.test(text) ? flipCase(text, 97) : text.toUpperCase();
    },
    reverse(...args) {
      const text = toCopy(args);
      if (text.length > 12) return fromBytes(toBytes(text).reverse());
      let reversed = "";
      for (let at = text.length - 1; at >= 0; at--) reversed += text.charAt(at);
      return reversed;
    },
    rep(...args) {
      const text = checkString(vm, args, 1);
      const count = Math.max(checkInteger(vm, args, 2), 0);
      vm.allocateString(text.length * count);
      return text.repeat(count);
    },
    dump(...args) {
      checkFunction(vm, args, 1);
      throw vm.error("unable to dump given function");
    },
  });
  library.store("gfind", library.peek("gmatch"));
  vm.typeMetatables.string = vm.table({ __index: library });
  return library;
}
