import { type Invoke, LuaFunction, native } from "../functions.js";
import { toNumber } from "../operations.js";
import { Table } from "../table.js";
import { Thread } from "../thread.js";
import { NOTHING, type Results, typeName, Userdata, type Value } from "../values.js";
import type { Vm } from "../vm.js";
import {
  badArgument,
  checkAny,
  checkFunction,
  checkInteger,
  checkString,
  checkTable,
  defineAll,
} from "./arguments.js";
import { Hook, Hooks } from "./hooks.js";
import { type Activation, activationAt, infoFields, localName, traceback } from "./inspect.js";
import { upvalueFunctions } from "./upvalues.js";

/** The registers of a numeric `for`, which the VM trusts to hold numbers. */
const LOOP_STATE = /^\(for (index|limit|step)\)$/;

function stackFunctions(vm: Vm): Record<string, Invoke> {
  const hooks = new Hooks(vm);
  /** For a function that may be given a thread first. `at` is the position of the argument after it. */
  const onThread =
    (action: (thread: Thread, args: Value[], at: number) => Results): Invoke =>
    (...args) =>
      args[0] instanceof Thread ? action(args[0], args, 2) : action(vm.thread, args, 1);
  const findLocal = (thread: Thread, args: Value[], at: number) => {
    const activation = activationAt(vm, thread, checkInteger(vm, args, at));
    if (!activation) throw badArgument(vm, at, "level out of range");
    const { frame } = activation;
    const register = checkInteger(vm, args, at + 1) - 1;
    vm.spend(20 + (frame?.depth ?? 0));
    const name = frame && localName(frame, register);
    return frame && name !== undefined ? { frame, register, name } : undefined;
  };
  return {
    getinfo: onThread((thread, args, at) => {
      const options = checkString(vm, args, at + 1, "flnSu");
      const subject = args[at - 1];
      let activation: Activation | undefined;
      if (subject instanceof LuaFunction) activation = { callee: subject };
      else if (toNumber(vm, subject) === undefined) throw badArgument(vm, at, "function or level expected");
      else activation = activationAt(vm, thread, checkInteger(vm, args, at));
      if (!activation) return undefined;
      vm.spend(20 + options.length);
      const fields = {};
      for (const option of new Set(options)) {
        const more = infoFields(vm, activation, option);
        if (!more) throw badArgument(vm, at + 1, "invalid option");
        Object.assign(fields, more);
      }
      return vm.table(fields);
    }),
    getlocal: onThread((thread, args, at) => {
      const local = findLocal(thread, args, at);
      // Level 0 is this very call, whose temporaries are its arguments.
      const own = thread === vm.thread && args[at - 1] === 0 ? checkInteger(vm, args, at + 1) : 0;
      if (own >= 1 && own <= args.length) return ["(*temporary)", args[own - 1]];
      return local && [local.name, local.frame.registers[local.register]];
    }),
    setlocal: onThread((thread, args, at) => {
      const local = findLocal(thread, args, at);
      const value = checkAny(vm, args, at + 2);
      if (!local) return undefined;
      if (LOOP_STATE.test(local.name) && typeof value !== "number")
        throw badArgument(vm, at + 2, "number expected");
      local.frame.registers[local.register] = value;
      local.frame.stale = true;
      return local.name;
    }),
    traceback: onThread((thread, args, at) => {
      const hasLevel = toNumber(vm, args[at]) !== undefined;
      const level = hasLevel ? checkInteger(vm, args, at + 1) : Number(thread === vm.thread);
      const message = args[at - 1];
      const isText = typeof message === "string" || typeof message === "number";
      if (args.length >= at && !isText) return message;
      const text = (isText ? `${checkString(vm, args, at)}\n` : "") + traceback(vm, thread, level);
      vm.allocateString(text.length);
      return text;
    }),
    sethook: onThread((thread, args, at) => {
      let hook: Hook | undefined;
      if (args[at - 1] !== undefined) {
        const events = checkString(vm, args, at + 1);
        const mask = [..."crl"].filter((event) => events.includes(event)).join("");
        hook = new Hook(checkFunction(vm, args, at), mask, checkInteger(vm, args, at + 2, 0), vm.heap.owner);
      }
      hooks.set(thread, hook);
      return NOTHING;
    }),
    gethook: onThread((thread) => {
      const hook = hooks.get(thread);
      return [hook?.listener, hook?.mask ?? "", hook?.count ?? 0];
    }),
  };
}

function valueFunctions(vm: Vm): Record<string, Invoke> {
  return {
    getmetatable: (...args) => vm.metatableOf(checkAny(vm, args, 1)),
    setmetatable(...args) {
      const [subject, metatable] = args;
      if (args.length < 2 || !(metatable === undefined || metatable instanceof Table)) {
        throw badArgument(vm, 2, "nil or table expected");
      }
      if (subject instanceof Table) subject.setMetatable(metatable);
      else if (subject instanceof Userdata) subject.metatable = metatable;
      else vm.typeMetatables[typeName(subject)] = metatable;
      return true;
    },
    getfenv(...args) {
      const subject = checkAny(vm, args, 1);
      if (subject instanceof Thread) return subject.globals;
      const hasOne = subject instanceof LuaFunction || subject instanceof Userdata;
      return hasOne ? (subject.environment ?? vm.globals) : undefined;
    },
    setfenv(...args) {
      const environment = checkTable(vm, args, 2);
      const subject = args[0];
      if (subject instanceof Thread) subject.globals = environment;
      else if (subject instanceof LuaFunction || subject instanceof Userdata)
        subject.environment = environment;
      else throw vm.error("'setfenv' cannot change environment of given object");
      return subject;
    },
  };
}

/** Without `debug.debug`, which reads standard input. */
export function openDebug(vm: Vm): Table {
  const registry = vm.table({ _LOADED: vm.loaded });
  const getregistry = native(() => registry, registry);
  return defineAll(
    vm,
    { ...stackFunctions(vm), ...upvalueFunctions(vm), ...valueFunctions(vm) },
    vm.table({ getregistry }),
  );
}
