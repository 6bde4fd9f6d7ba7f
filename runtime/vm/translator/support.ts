// What translated code calls.

import { argTable, spread } from "../calls.js";
import type { Closure } from "../functions.js";
import { execute } from "../interpreter.js";
import { power } from "../numbers.js";
import { argA, argB, argC, Op, opOf } from "../opcodes.js";
import {
  arithmetic,
  assign,
  callHandler,
  callValue,
  concatenate,
  equal,
  getField,
  index,
  length,
  lessOrEqual,
  lessThan,
  setField,
  setGlobal,
} from "../operations.js";
import { MIXED, type Outcome } from "../prototype.js";
import { Table } from "../table.js";
import { deferTailCall, endTailCall } from "../tail-calls.js";
import type { Frame } from "../thread.js";
import { all, isList, NOTHING, prepend, type Results, type Value, YIELDED } from "../values.js";
import type { Vm } from "../vm.js";

function openFrame(vm: Vm, closure: Closure, registers: number): Frame {
  const frame = vm.frame.next ?? vm.extendStack();
  frame.closure = closure;
  if (frame.registers.length < registers) frame.reserve(registers);
  vm.frame = frame;
  return frame;
}

function keepVarargs(vm: Vm, frame: Frame, varargs: readonly Value[]): void {
  frame.varargs = varargs;
  vm.heap.allowance -= 8 * varargs.length;
}

/** Pays for the call, and says whether the translation may run it. */
function mayRun(vm: Vm, frame: Frame, registers: number): boolean {
  frame.pc = 0;
  if (--vm.fuel < 0) vm.budget.poll();
  return vm.hasRoom(frame.depth, registers) && !frame.stale;
}

/**
 * Readies the frame for the interpreter, by doing with `result` what the running instruction would have.
 * The results of a call are given back for the interpreter to store, and otherwise `null`.
 */
function finishInstruction(frame: Frame, result: Outcome): Outcome {
  frame.stale = false;
  if (result === null) return null;
  const { registers } = frame;
  const instruction = (frame.closure as Closure).prototype.code[frame.pc] as number;
  const op = opOf(instruction);
  const a = argA(instruction);
  if (op === Op.Call || op === Op.TailCall) return result;
  frame.pc++;
  if (op === Op.Self) registers[a + 1] = registers[argB(instruction)];
  if (op === Op.IteratorCall) spread(registers, a + 3, argC(instruction), result);
  else if (op >= Op.Equal && op <= Op.LessOrEqual) frame.pc += Number(result !== (a !== 0));
  else if (op !== Op.SetTable && op !== Op.SetGlobal) registers[a] = result as Value;
  return null;
}

function interpretRest(vm: Vm, frame: Frame, result: Outcome): Results {
  if (result === YIELDED) return YIELDED;
  return execute(vm, frame.previous, finishInstruction(frame, result), frame.tailCalls > 0);
}

/** A guess about the running instruction was wrong, so the function is translated again when next hot. */
function retreat(vm: Vm, frame: Frame): null {
  const closure = frame.closure as Closure;
  const { prototype } = closure;
  closure.invoke = vm.interpreted;
  prototype.hints[frame.pc] = MIXED;
  // Other closures and frames may still be running the old translation, and will each come here.
  if (!prototype.retreats.includes(frame.pc)) {
    prototype.retreats.push(frame.pc);
    Object.assign(prototype, { heat: 0, translation: undefined, loops: [] });
  }
  return null;
}

function joined(fixed: Value[], rest: Results): Value[] {
  if (!isList(rest)) fixed.push(rest);
  else for (let at = 0; at < rest.length; at++) fixed.push(rest[at]);
  return fixed;
}

/** The first value that `select` gives, or `null` if it must be asked. */
function pick(which: Value, values: Results): Value | null {
  if (!isList(values)) return null;
  if (typeof which !== "number") return which === "#" ? values.length : null;
  return (which | 0) === which && which > 0 && which <= values.length ? values[which - 1] : null;
}

/** Whether the table keeps its own entries, and nobody observes that they are read. */
function isReadable(value: Value): value is Table {
  return value instanceof Table && value.backing === undefined && value.stamp >= value.heap.readFence;
}

/** `#value` if finding it runs nothing, or else -1. */
function plainLength(value: Value): number {
  if (typeof value === "string") return value.length;
  return isReadable(value) ? value.length() : -1;
}

/** The value that `ipairs` gives after the index `key`, or `null` if it must be asked. */
function itemAfter(table: Value, key: Value): Value | null {
  if (!isReadable(table) || typeof key !== "number" || (key | 0) !== key || key < 0) return null;
  return key < table.array.length ? table.array[key] : table.shape.numericKeys === 0 ? undefined : null;
}

/** The cursor of the entry that `next` gives, or -1 if it must be asked. */
function seek(table: Value, key: Value, guess: number): number {
  return isReadable(table) ? table.seek(key, guess) : -1;
}

export const support = (vm: Vm) => ({
  vm,
  heap: vm.heap,
  Table,
  NOTHING,
  YIELDED,
  all,
  argTable,
  arithmetic,
  assign,
  callHandler,
  callValue,
  concatenate,
  deferTailCall,
  endTailCall,
  equal,
  finishInstruction,
  getField,
  index,
  interpretRest,
  isList,
  itemAfter,
  joined,
  keepVarargs,
  length,
  lessOrEqual,
  lessThan,
  mayRun,
  openFrame,
  pick,
  plainLength,
  power,
  prepend,
  retreat,
  seek,
  setField,
  setGlobal,
});
