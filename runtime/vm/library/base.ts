import { LuaError } from "../errors.js";
import { isClosure, LuaFunction, native } from "../functions.js";
import { formatNumber } from "../numbers.js";
import { checkKey, index, metamethod, toNumber } from "../operations.js";
import { levelAt, runningOwner, where } from "../stack.js";
import { Table } from "../table.js";
import {
  first,
  isTruthy,
  NOTHING,
  prepend,
  type Results,
  typeName,
  Userdata,
  type Value,
} from "../values.js";
import type { Vm } from "../vm.js";
import {
  badArgument,
  checkAny,
  checkFunction,
  checkInteger,
  checkString,
  checkTable,
  defineAll,
  MAX_RESULTS,
} from "./arguments.js";
import { untilZero } from "./pattern.js";

const BYTES_PER_STEP = 2048;

export function openBase(vm: Vm, print: (line: string) => void): void {
  const { globals } = vm;
  globals.store("_G", globals);
  globals.store("_VERSION", "Lua 5.1");
  for (const part of [valueFunctions, tableFunctions, errorFunctions, codeFunctions, memoryFunctions]) {
    defineAll(vm, part(vm), globals);
  }
  for (const name of ["next", "select"]) (globals.peek(name) as LuaFunction).intrinsic = name;
  globals.store(
    "print",
    native((...args) => {
      const tostring = index(vm, vm.thread.globals, "tostring");
      const texts = args.map((value) => {
        const text = first(vm.call(tostring, [value]));
        if (typeof text === "string" || typeof text === "number") return checkString(vm, [text], 1);
        throw vm.error("'tostring' must return a string to 'print'");
      });
      vm.allocateString(texts.reduce((size, text) => size + text.length, 0));
      print(`${texts.join("\t")}\n`);
      return NOTHING;
    }),
  );
}

/** `tostring`, without metamethods. */
export function plainString(vm: Vm, value: Value): string {
  if (typeof value === "number") return formatNumber(value);
  return typeof value === "object" ? `${typeName(value)}: ${vm.addressOf(value)}` : String(value ?? "nil");
}

function parseInBase(text: string, base: number): number | undefined {
  const digits = /^[ \t-\r]*([-+]?)([\da-z]+)[ \t-\r]*$/i.exec(untilZero(text));
  if (!digits?.[2]) return undefined;
  let value = 0;
  for (const digit of base === 16 ? digits[2].replace(/^0x(?=.)/i, "") : digits[2])
    value = value * base + Number.parseInt(digit, base);
  if (Number.isNaN(value)) return undefined;
  // C reads it as an unsigned long.
  return digits[1] === "-" && value > 0 && value < 2 ** 64 ? 2 ** 64 - value : Math.min(value, 2 ** 64);
}

type Functions = Record<string, (...args: Value[]) => Results>;

function valueFunctions(vm: Vm): Functions {
  return {
    type: (...args) => typeName(checkAny(vm, args, 1)),
    tostring(...args) {
      const value = checkAny(vm, args, 1);
      const handler = metamethod(vm, value, "__tostring");
      if (handler !== undefined) return first(vm.call(handler, [value]));
      vm.heap.allowance -= 32;
      return plainString(vm, value);
    },
    tonumber(...args) {
      const base = checkInteger(vm, args, 2, 10);
      if (base === 10) return toNumber(vm, checkAny(vm, args, 1));
      const text = checkString(vm, args, 1);
      if (base < 2 || base > 36) throw badArgument(vm, 2, "base out of range");
      vm.spend(text.length >> 2);
      return parseInBase(text, base);
    },
    rawequal: (...args) => checkAny(vm, args, 1) === checkAny(vm, args, 2),
    select(...args) {
      if (typeof args[0] === "string" && args[0].startsWith("#")) return args.length - 1;
      const wanted = checkInteger(vm, args, 1);
      const from = wanted < 0 ? args.length + wanted : wanted;
      if (from < 1) throw badArgument(vm, 1, "index out of range");
      vm.spend(args.length >> 4);
      return from === args.length - 1 ? args[from] : args.slice(from);
    },
    getmetatable(...args) {
      const metatable = vm.metatableOf(checkAny(vm, args, 1));
      return metatable?.peek("__metatable") ?? metatable;
    },
  };
}

function tableFunctions(vm: Vm): Functions {
  const next = (...args: Value[]) => {
    const entry = checkTable(vm, args, 1).next(args[1]);
    if (entry === null) throw new LuaError("invalid key to 'next'");
    return entry;
  };
  const pairsStep = native(next);
  const ipairsStep = native((...args) => {
    const position = checkInteger(vm, args, 2) + 1;
    const value = checkTable(vm, args, 1).get(position);
    return value === undefined ? NOTHING : [position, value];
  });
  pairsStep.intrinsic = "next";
  ipairsStep.intrinsic = "ipairs";
  return {
    next,
    pairs: (...args) => [pairsStep, checkTable(vm, args, 1), undefined],
    ipairs: (...args) => [ipairsStep, checkTable(vm, args, 1), 0],
    rawget: (...args) => checkTable(vm, args, 1).get(checkAny(vm, args, 2)),
    rawset(...args) {
      const table = checkTable(vm, args, 1);
      const [key, value] = [checkAny(vm, args, 2), checkAny(vm, args, 3)];
      table.set(checkKey(vm, key), value);
      return table;
    },
    setmetatable(...args) {
      const table = checkTable(vm, args, 1);
      const metatable = args[1];
      if (args.length < 2 || !(metatable === undefined || metatable instanceof Table)) {
        throw badArgument(vm, 2, "nil or table expected");
      }
      if (table.metatable?.peek("__metatable") !== undefined)
        throw vm.error("cannot change a protected metatable");
      table.setMetatable(metatable);
      return table;
    },
    unpack(...args) {
      const table = checkTable(vm, args, 1);
      const from = checkInteger(vm, args, 2, 1);
      const to = args[2] === undefined ? table.length() : checkInteger(vm, args, 3);
      if (to - from + 1 + args.length > MAX_RESULTS) throw vm.error("too many results to unpack");
      const values: Value[] = [];
      for (let i = from; i <= to; i++) values.push(table.get(i));
      vm.spend(values.length >> 3);
      return values;
    },
  };
}

function errorFunctions(vm: Vm): Functions {
  const protect = (callee: Value, args: readonly Value[], handle?: (error: LuaError) => Value): Results => {
    const { frame, nativeDepth } = vm;
    try {
      return prepend(true, vm.call(callee, args));
    } catch (thrown) {
      const error = vm.caught(thrown);
      if (vm.isFatal(error)) throw error;
      // A handler needs room, also after a stack overflow.
      vm.nativeDepth = nativeDepth;
      const value = handle ? handle(error) : error.value;
      vm.unwind(frame, nativeDepth);
      vm.spend(50);
      return [false, value];
    }
  };
  const callHandler = (handler: Value, error: LuaError, attempts: number): Value => {
    if (!(handler instanceof LuaFunction) || attempts === 0) return "error in error handling";
    const { frame, nativeDepth, limits } = vm;
    const depthLimit = limits.callDepth;
    try {
      if (error.limit === "callDepth") limits.callDepth += 100;
      if (error.fromNative) return first(vm.call(handler, [error.value]));
      vm.nest();
      return first(handler.invoke(error.value));
    } catch (thrown) {
      const again = vm.caught(thrown);
      if (vm.isFatal(again)) throw again;
      vm.unwind(frame, nativeDepth);
      return callHandler(handler, again, attempts - 1);
    } finally {
      limits.callDepth = depthLimit;
      // Frames beyond the limit must not be found ready later.
      if (error.limit === "callDepth") frame.next = undefined;
    }
  };
  return {
    pcall: (...args) => protect(checkAny(vm, args, 1), args.slice(1)),
    xpcall(...args) {
      const handler = checkAny(vm, args, 2);
      return protect(args[0], NOTHING, (error) => callHandler(handler, error, 20));
    },
    error(...args) {
      const level = checkInteger(vm, args, 2, 1);
      const isText = typeof args[0] === "string" || typeof args[0] === "number";
      const value = isText && level > 0 ? where(vm, level) + checkString(vm, args, 1) : args[0];
      if (typeof value === "string") vm.allocateString(value.length);
      const error = new LuaError(value);
      error.fromNative = true;
      throw error;
    },
    assert(...args) {
      if (isTruthy(checkAny(vm, args, 1))) return args;
      throw vm.error(checkString(vm, args, 2, "assertion failed!"));
    },
  };
}

/** Gives the function, or nil and a message. */
export function tryLoading(vm: Vm, load: () => Value): Results {
  const { frame, nativeDepth } = vm;
  try {
    return load();
  } catch (thrown) {
    const error = vm.caught(thrown);
    if (vm.isFatal(error)) throw error;
    vm.unwind(frame, nativeDepth);
    return [undefined, error.value];
  }
}

function codeFunctions(vm: Vm): Functions {
  const load = (text: string, source: string) =>
    vm.load({ text, source, owner: runningOwner(vm), file: undefined });
  /** Undefined for a native function. */
  const closureAt = (args: Value[], fallback?: number) => {
    if (args[0] instanceof LuaFunction) return isClosure(args[0]) ? args[0] : undefined;
    const level = checkInteger(vm, args, 1, fallback);
    if (level < 0) throw badArgument(vm, 1, "level must be non-negative");
    if (level === 0) return undefined;
    const frame = levelAt(vm, level);
    if (!frame) throw badArgument(vm, 1, "invalid level");
    if (frame === "tail call") throw vm.error(`no function environment for tail call at level ${level}`);
    return frame.closure;
  };
  return {
    loadstring(...args) {
      const text = checkString(vm, args, 1);
      const source = checkString(vm, args, 2, text);
      return tryLoading(vm, () => load(text, source));
    },
    load(...args) {
      const source = checkString(vm, args, 2, "=(load)");
      const reader = checkFunction(vm, args, 1);
      return tryLoading(vm, () => {
        let text = "";
        for (
          let piece = first(vm.call(reader));
          piece !== undefined && piece !== "";
          piece = first(vm.call(reader))
        ) {
          if (typeof piece !== "string" && typeof piece !== "number") {
            throw vm.error("reader function must return a string");
          }
          text += plainString(vm, piece);
          vm.spend(1);
          if (text.length > vm.limits.fileSize) break;
        }
        return load(text, source);
      });
    },
    getfenv: (...args) => closureAt(args, 1)?.environment ?? vm.thread.globals,
    setfenv(...args) {
      const environment = checkTable(vm, args, 2);
      const closure = closureAt(args);
      if (closure) closure.environment = environment;
      else if (toNumber(vm, args[0]) === 0) vm.thread.globals = environment;
      else throw vm.error("'setfenv' cannot change environment of given object");
      return closure ?? NOTHING;
    },
  };
}

function memoryFunctions(vm: Vm): Functions {
  const { collector } = vm;
  const settings: Record<string, number> = { setpause: 200, setstepmul: 200 };
  const proxyMetatables = new WeakSet<Table>();
  let stepped = 0;
  return {
    gcinfo: () => Math.floor(collector.bytesInUse / 1024),
    collectgarbage(...args) {
      const option = checkString(vm, args, 1, "collect");
      const amount = checkInteger(vm, args, 2, 0);
      if (option === "count") return collector.bytesInUse / 1024;
      if (option === "stop" || option === "restart") return 0;
      if (option === "step") {
        // A walk cannot be split, so steps add up until they amount to one, at about 5.1's pace.
        stepped += (Math.abs(amount) + 1) * BYTES_PER_STEP;
        if (stepped < collector.bytesInUse) return false;
      }
      if (option === "collect" || option === "step") {
        stepped = 0;
        collector.collect();
        return option === "step" ? true : 0;
      }
      if (!Object.hasOwn(settings, option)) throw badArgument(vm, 1, `invalid option '${option}'`);
      const previous = settings[option];
      settings[option] = amount;
      return previous;
    },
    newproxy(model) {
      const proxy = new Userdata();
      proxy.environment = vm.thread.globals;
      vm.allocate(160);
      if (!isTruthy(model)) return proxy;
      proxy.metatable = model === true ? vm.table() : vm.metatableOf(model);
      if (proxy.metatable && model === true) proxyMetatables.add(proxy.metatable);
      if (!proxy.metatable || !proxyMetatables.has(proxy.metatable))
        throw badArgument(vm, 1, "boolean or proxy expected");
      collector.finalizable.push(proxy);
      return proxy;
    },
  };
}
