// Lua's operators, with their metamethods and their errors.

import { LuaError } from "./errors.js";
import { isClosure, LuaFunction } from "./functions.js";
import { holderOf, isCalling, registerName } from "./names.js";
import { formatNumber, modulo, parseNumber, power } from "./numbers.js";
import { argA, argB, argC, CONSTANT, Op, opOf } from "./opcodes.js";
import { Site } from "./shape.js";
import { where } from "./stack.js";
import { Table } from "./table.js";
import {
  first,
  isTruthy,
  type Key,
  MAX_SPREAD,
  type Results,
  typeName,
  Userdata,
  type Value,
} from "./values.js";
import type { Vm } from "./vm.js";

const MAX_CHAIN = 100;

const ARITHMETIC = {
  [Op.Add]: ["__add", (a, b) => a + b],
  [Op.Subtract]: ["__sub", (a, b) => a - b],
  [Op.Multiply]: ["__mul", (a, b) => a * b],
  [Op.Divide]: ["__div", (a, b) => a / b],
  [Op.Modulo]: ["__mod", modulo],
  [Op.Power]: ["__pow", power],
  [Op.Negate]: ["__unm", (a) => -a],
} as const satisfies Record<number, readonly [string, (a: number, b: number) => number]>;

export type ArithmeticOp = keyof typeof ARITHMETIC;

/** An operator's error. It has no position if a native function applied the operator. */
function operationError(vm: Vm, message: string): LuaError {
  const error = new LuaError(isCalling(vm.frame) ? message : where(vm, 1) + message);
  error.fromNative = isCalling(vm.frame);
  return error;
}

function runningInstruction({ frame }: Vm): number {
  return frame.closure?.prototype.code[frame.pc] ?? 0;
}

/** `operand` is the register that held the value, if any did. */
function typeError(vm: Vm, value: Value, action: string, operand = CONSTANT): LuaError {
  const { frame } = vm;
  const isOwn = frame.closure && (action === "call" || !isCalling(frame));
  const name =
    isOwn && operand < CONSTANT && frame.closure && registerName(frame.closure.prototype, frame.pc, operand);
  const subject = name
    ? `${name.kind} '${name.name}' (a ${typeName(value)} value)`
    : `a ${typeName(value)} value`;
  const error = new LuaError(`${isOwn ? where(vm, 1) : ""}attempt to ${action} ${subject}`);
  if (name && value === undefined) error.missing = { ...name, holder: holderOf(frame, name) };
  return error;
}

export function metamethod(vm: Vm, value: Value, event: string): Value {
  return vm.metatableOf(value)?.peek(event);
}

export function toNumber(vm: Vm, value: Value): number | undefined {
  if (typeof value !== "string") return typeof value === "number" ? value : undefined;
  vm.spend(value.length >> 6);
  return parseNumber(value);
}

/** The `__call` of a value that is no function. */
export function callHandler(vm: Vm, callee: Value): LuaFunction {
  const handler = metamethod(vm, callee, "__call");
  if (handler instanceof LuaFunction) return handler;
  const instruction = runningInstruction(vm);
  // 5.1 calls a copy of an iterator, and names whatever that register held before.
  const register = argA(instruction) + (opOf(instruction) === Op.IteratorCall ? 3 : 0);
  throw typeError(vm, callee, "call", isCalling(vm.frame) ? register : CONSTANT);
}

export function callValue(vm: Vm, callee: Value, args: readonly Value[]): Results {
  if (!(callee instanceof LuaFunction)) return callValue(vm, callHandler(vm, callee), [callee, ...args]);
  return callWith(vm, callee, args, 0, args.length);
}

/** Passes `count` of the values, without the cost of spreading where they are few. */
export function callWith(
  vm: Vm,
  callee: LuaFunction,
  values: readonly Value[],
  from: number,
  count: number,
): Results {
  if (count === 0) return callee.invoke();
  if (count === 1) return callee.invoke(values[from]);
  if (count === 2) return callee.invoke(values[from], values[from + 1]);
  if (count === 3) return callee.invoke(values[from], values[from + 1], values[from + 2]);
  const args = count === values.length ? values : values.slice(from, from + count);
  if (count > MAX_SPREAD && isClosure(callee)) return vm.interpret(callee, args);
  if (count > 8000) throw vm.error("too many arguments for a native function");
  return callee.invoke(...args);
}

/** Calls on behalf of an instruction. As in 5.1, the callee cannot yield. */
function callMetamethod(vm: Vm, handler: Value, a: Value, b: Value): Value {
  vm.nest();
  const results = handler instanceof LuaFunction ? handler.invoke(a, b) : callValue(vm, handler, [a, b]);
  vm.nativeDepth--;
  return first(results);
}

export function index(vm: Vm, object: Value, key: Value, steps = 0): Value {
  for (let holder = object, step = steps; step < MAX_CHAIN; step++) {
    const value = holder instanceof Table ? holder.get(key) : undefined;
    if (value !== undefined || (holder instanceof Table && holder.metatable === undefined)) return value;
    const handler = metamethod(vm, holder, "__index");
    if (handler instanceof LuaFunction) return callMetamethod(vm, handler, holder, key);
    if (handler === undefined) {
      if (holder instanceof Table) return undefined;
      throw typeError(vm, holder, "index", step === 0 ? argB(runningInstruction(vm)) : CONSTANT);
    }
    holder = handler;
  }
  throw operationError(vm, "loop in gettable");
}

function indexHandler(metatable: Table | undefined): Value {
  if (metatable === undefined) return undefined;
  const { indexSlot } = metatable.shape;
  return indexSlot < 0 ? undefined : metatable.slots[indexSlot];
}

/** `index` with a constant key. */
export function getField(vm: Vm, object: Value, site: Site): Value {
  const { heap } = vm;
  let holder = object;
  let step = 0;
  for (let at = site; step < MAX_CHAIN; step++) {
    let handler: Value;
    if (holder instanceof Table) {
      if (holder.stamp < heap.readFence) heap.observer.read(holder, at.key);
      const slot = at.locate(holder.shape);
      const value = (slot < 0 ? undefined : holder.slots[slot]) ?? holder.backing?.get(at.key);
      if (value !== undefined) return value;
      handler = indexHandler(holder.metatable);
      if (handler === undefined) return undefined;
    } else {
      if (typeof holder === "string") handler = indexHandler(vm.typeMetatables.string);
      if (handler === undefined) break;
    }
    if (handler instanceof LuaFunction) return callMetamethod(vm, handler, holder, at.key);
    holder = handler;
    at = at.inherited ??= new Site(at.key);
  }
  return index(vm, holder, site.key, step);
}

export function checkKey(vm: Vm, key: Value): Key {
  if (key === undefined) throw operationError(vm, "table index is nil");
  if (Number.isNaN(key)) throw operationError(vm, "table index is NaN");
  return key;
}

export function assign(vm: Vm, object: Value, key: Value, value: Value): void {
  if (object instanceof Table && object.metatable === undefined) object.set(checkKey(vm, key), value);
  else assignThrough(vm, object, key, value);
}

function assignThrough(vm: Vm, object: Value, key: Value, value: Value): void {
  for (let holder = object, step = 0; step < MAX_CHAIN; step++) {
    const metatable = vm.metatableOf(holder);
    const slot = metatable === undefined ? -1 : metatable.shape.newindexSlot;
    const handler = (slot < 0 ? undefined : metatable?.slots[slot]) ?? metatable?.backing?.get("__newindex");
    if (holder instanceof Table) {
      const checked = checkKey(vm, key);
      if (handler === undefined || holder.peek(checked) !== undefined) {
        holder.set(checked, value);
        return;
      }
    } else if (handler === undefined) {
      throw typeError(vm, holder, "index", step === 0 ? argA(runningInstruction(vm)) : CONSTANT);
    }
    if (handler instanceof LuaFunction) {
      vm.nest();
      handler.invoke(holder, key, value);
      vm.nativeDepth--;
      return;
    }
    holder = handler;
  }
  throw operationError(vm, "loop in settable");
}

/** `assign` with a constant key. */
export function setField(vm: Vm, object: Value, site: Site, value: Value): void {
  if (object instanceof Table && object.backing === undefined && object.stamp >= vm.heap.writeFence) {
    const slot = site.locate(object.shape);
    const isPlain = object.metatable === undefined || object.metatable.shape.newindexSlot < 0;
    if (slot >= 0 && (isPlain || object.slots[slot] !== undefined)) {
      object.slots[slot] = value;
      return;
    }
    if (isPlain) {
      if (value !== undefined) object.addField(site, value);
      return;
    }
  }
  assign(vm, object, site.key, value);
}

/** `setField` for a table of globals, which has a backing and may be watched, though few writes concern either. */
export function setGlobal(vm: Vm, globals: Table, site: Site, value: Value): void {
  setField(vm, globals, site, value);
  const { heap } = vm;
  if (value === undefined || globals.shape.shared || site.locate(globals.shape) < 0) return;
  if (!globals.backing?.ignores?.(site.key)) return;
  if (globals.stamp >= 0 || heap.observer.ignores?.(globals, site.key)) site.unseenIn = heap.epoch;
}

/** For operands that are not both numbers. Negation passes its operand twice. */
export function arithmetic(vm: Vm, op: ArithmeticOp, left: Value, right: Value): Value {
  const event = ARITHMETIC[op][0];
  const a = toNumber(vm, left);
  const b = toNumber(vm, right);
  if (a !== undefined && b !== undefined) return ARITHMETIC[op][1](a, b);
  const handler = metamethod(vm, left, event) ?? metamethod(vm, right, event);
  if (handler !== undefined) return callMetamethod(vm, handler, left, right);
  const operand = (a === undefined ? argB : argC)(runningInstruction(vm));
  throw typeError(vm, a === undefined ? left : right, "perform arithmetic on", operand);
}

export function length(vm: Vm, value: Value): Value {
  if (value instanceof Table) return value.length();
  if (typeof value === "string") return value.length;
  const handler = metamethod(vm, value, "__len") ?? metamethod(vm, undefined, "__len");
  if (handler !== undefined) return callMetamethod(vm, handler, value, undefined);
  throw typeError(vm, value, "get length of", argB(runningInstruction(vm)));
}

/** `register` held `left`, and the next one `right`. */
export function concatenate(vm: Vm, left: Value, right: Value, register = CONSTANT): Value {
  const a = typeof left === "number" ? formatNumber(left) : left;
  const b = typeof right === "number" ? formatNumber(right) : right;
  if (typeof a === "string" && typeof b === "string") {
    vm.allocateString(a.length + b.length);
    return a + b;
  }
  const handler = metamethod(vm, left, "__concat") ?? metamethod(vm, right, "__concat");
  if (handler !== undefined) return callMetamethod(vm, handler, left, right);
  throw typeof a === "string"
    ? typeError(vm, right, "concatenate", register + 1)
    : typeError(vm, left, "concatenate", register);
}

/** A comparison uses a metamethod only if both operands have the same one. */
function compareBy(vm: Vm, event: string, left: Value, right: Value): boolean | undefined {
  const handler = metamethod(vm, left, event);
  if (handler === undefined || handler !== metamethod(vm, right, event)) return undefined;
  return isTruthy(callMetamethod(vm, handler, left, right));
}

export function equal(vm: Vm, left: Value, right: Value): boolean {
  if (typeof left === "string" && left.length > 1024) vm.spend(left.length >> 10);
  if (left === right) return true;
  const mayHaveHandler =
    left instanceof Table
      ? left.metatable !== undefined && right instanceof Table
      : left instanceof Userdata && right instanceof Userdata;
  return mayHaveHandler && compareBy(vm, "__eq", left, right) === true;
}

function orderError(vm: Vm, left: Value, right: Value): never {
  const [a, b] = [typeName(left), typeName(right)];
  throw operationError(vm, `attempt to compare ${a === b ? `two ${a} values` : `${a} with ${b}`}`);
}

export function lessThan(vm: Vm, left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  if (typeof left === "string" && typeof right === "string") {
    vm.spend(left.length >> 10);
    return left < right;
  }
  const verdict = typeName(left) === typeName(right) ? compareBy(vm, "__lt", left, right) : undefined;
  return verdict ?? orderError(vm, left, right);
}

export function lessOrEqual(vm: Vm, left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left <= right;
  if (typeof left === "string" && typeof right === "string") return !lessThan(vm, right, left);
  if (typeName(left) !== typeName(right)) return orderError(vm, left, right);
  return (
    compareBy(vm, "__le", left, right) ?? !(compareBy(vm, "__lt", right, left) ?? orderError(vm, left, right))
  );
}

export function loopBound(vm: Vm, value: Value, role: "initial value" | "limit" | "step"): number {
  const bound = toNumber(vm, value);
  if (bound === undefined) throw operationError(vm, `'for' ${role} must be a number`);
  return bound;
}
