// How the interpreter enters and leaves functions.

import { type Closure, isClosure, LuaFunction } from "./functions.js";
import { argA, argB, argC, Op, opOf } from "./opcodes.js";
import { callHandler, callValue, callWith } from "./operations.js";
import { MIXED, type Outcome, type Prototype } from "./prototype.js";
import type { Table } from "./table.js";
import { deferTailCall } from "./tail-calls.js";
import type { Frame } from "./thread.js";
import { isList, NOTHING, type Results, type Value } from "./values.js";
import type { Vm } from "./vm.js";

/** Makes `frame` the innermost one, at the start of `closure`, with `count` of the values as its arguments. */
export function begin(
  vm: Vm,
  frame: Frame,
  closure: Closure,
  values: readonly Value[],
  from: number,
  count: number,
): void {
  const { parameters, registers, isVararg, needsArgTable } = closure.prototype;
  frame.closure = closure;
  frame.pc = 0;
  frame.reserve(registers);
  // In a tail call the values are the frame's own registers, so the rest go first.
  frame.varargs = isVararg && count > parameters ? values.slice(from + parameters, from + count) : NOTHING;
  for (let i = 0; i < parameters; i++) frame.registers[i] = i < count ? values[from + i] : undefined;
  if (isVararg) {
    frame.registers[parameters] = needsArgTable ? argTable(vm, frame.varargs) : undefined;
    vm.heap.allowance -= 8 * frame.varargs.length;
  }
  vm.frame = frame;
  vm.spend(1 + (count >> 4));
}

export function argTable(vm: Vm, varargs: readonly Value[]): Table {
  const table = vm.list(varargs);
  table.store("n", varargs.length);
  return table;
}

/** Stores results in `count` registers. */
export function spread(registers: Value[], from: number, count: number, results: Results): void {
  if (isList(results)) {
    for (let i = 0; i < count; i++) registers[from + i] = i < results.length ? results[i] : undefined;
  } else {
    for (let i = 0; i < count; i++) registers[from + i] = i === 0 ? results : undefined;
  }
}

/** `count` registers, or with -1 those up to the open values of the instruction before, and these too. */
export function gather(frame: Frame, { code }: Prototype, from: number, count: number): readonly Value[] {
  const { registers, open } = frame;
  if (count >= 0) return count === 0 ? NOTHING : registers.slice(from, from + count);
  frame.open = NOTHING;
  const until = argA(code[frame.pc - 1] as number);
  return from === until ? open : registers.slice(from, until).concat(open);
}

/** Remembers for the translator whether a call always reaches the same library function. */
function noteCallee({ hints }: Prototype, pc: number, callee: Value): void {
  const name = (callee instanceof LuaFunction ? callee.intrinsic : undefined) ?? MIXED;
  hints[pc] = (hints[pc] ?? name) === name ? name : MIXED;
}

export function call(vm: Vm, frame: Frame, instruction: number, { prototype }: Closure): Outcome {
  const a = argA(instruction);
  const value = frame.registers[a];
  const callee = value instanceof LuaFunction ? value : callHandler(vm, value);
  noteCallee(prototype, frame.pc, value);
  const first = callee === value ? a + 1 : a;
  const isOpen = argB(instruction) === 0;
  const values = isOpen ? gather(frame, prototype, first, -1) : frame.registers;
  const from = isOpen ? 0 : first;
  const count = isOpen ? values.length : a + argB(instruction) - first;
  if (!isClosure(callee)) return callWith(vm, callee, values, from, count);
  const isTranslated = vm.translator.takesCall(callee, count);
  if (opOf(instruction) === Op.Call) {
    if (isTranslated) return callWith(vm, callee, values, from, count);
    begin(vm, frame.next ?? vm.extendStack(), callee, values, from, count);
  } else {
    if (isTranslated) return deferTailCall(frame, callee, values.slice(from, from + count));
    frame.closeUpvalues(0);
    frame.tailCalls++;
    begin(vm, frame, callee, values, from, count);
  }
  return null;
}

export function returnFrom(vm: Vm, frame: Frame, instruction: number, { prototype }: Closure): Results {
  const a = argA(instruction);
  const count = argB(instruction) - 1;
  const results = count === 1 ? frame.registers[a] : gather(frame, prototype, a, count);
  frame.closeUpvalues(0);
  frame.tailCalls = 0;
  vm.frame = frame.previous;
  return results;
}

/** Begins a round of a generic `for`. */
export function iterate(vm: Vm, frame: Frame, instruction: number, { prototype }: Closure): Outcome {
  const r = frame.registers;
  const a = argA(instruction);
  noteCallee(prototype, frame.pc, r[a]);
  const loop = vm.translator.takesLoop(frame);
  if (loop !== undefined) return loop(frame);
  vm.nest();
  const results = callValue(vm, r[a], [r[a + 1], r[a + 2]]);
  vm.nativeDepth--;
  spread(r, a + 3, argC(instruction), results);
  frame.pc++;
  return null;
}
