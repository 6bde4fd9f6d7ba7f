import type { Bridge } from "../bridge/bridge.js";
import { plainCopy } from "../bridge/copy.js";
import { parseType } from "../declarations/signature.js";
import { dataToLua } from "../mods/model/data.js";
import { checkString, defineAll } from "../vm/library/arguments.js";
import type { Table } from "../vm/table.js";
import { fromText, toText } from "../vm/text.js";

const LIST = parseType("any[]");

/** `JSON.stringify` would leave these out, or write null for them, without a word. */
function refuseOddities(key: string, value: unknown): unknown {
  const isObject = typeof value === "object" && value !== null;
  const isPlain = !isObject || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  const isOdd = typeof value === "number" ? !Number.isFinite(value) : typeof value === "function" || !isPlain;
  if (!isOdd) return value;
  const what = typeof value === "number" ? value : isObject ? "an object of the host's" : "a function";
  throw new TypeError(`JSON cannot hold ${what}${key && `, at "${key}"`}`);
}

/** The global `json`. */
export function jsonLibrary(bridge: Bridge): Table {
  const { vm } = bridge;
  /** So that it is encoded as an array again. */
  const emptyList = () => {
    const list = vm.table();
    list.twin = bridge.views.of(list, LIST);
    return list;
  };
  return defineAll(vm, {
    encode(value) {
      const text = JSON.stringify(plainCopy(bridge, bridge.toHost(value), true) ?? null, refuseOddities);
      vm.allocateString(text.length);
      return fromText(text);
    },
    decode(...args) {
      const text = toText(checkString(vm, args, 1)).replace(/^\ufeff/, "");
      vm.allocate(text.length * 8);
      return dataToLua(vm, JSON.parse(text), emptyList);
    },
  });
}
