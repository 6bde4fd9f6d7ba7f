// What each instruction does in the interpreter. They are separate functions so that V8 optimises only those
// that a program uses much, each in a moment: one large switch is compiled again for every case that it first meets.

import { call, gather, iterate, returnFrom, spread } from "./calls.js";
import type { Closure, Upvalue } from "./functions.js";
import { modulo, power } from "./numbers.js";
import {
  argA,
  argAx,
  argB,
  argBx,
  argC,
  CONSTANT,
  decodeSize,
  ITEMS_PER_SET_LIST,
  jumpOffset,
  Op,
  opOf,
} from "./opcodes.js";
import {
  type ArithmeticOp,
  arithmetic,
  assign,
  concatenate,
  equal,
  getField,
  index,
  length,
  lessOrEqual,
  lessThan,
  loopBound,
  setField,
} from "./operations.js";
import { MIXED, type Outcome, type Prototype, siteAt } from "./prototype.js";
import { Table } from "./table.js";
import type { Frame } from "./thread.js";
import { isTruthy, type Value } from "./values.js";
import type { Vm } from "./vm.js";

type Handler = (vm: Vm, frame: Frame, instruction: number, closure: Closure) => Outcome;

/** Goes on at the next instruction, or that many beyond it. */
function skip(frame: Frame, count: number): null {
  frame.pc += 1 + count;
  return null;
}

/** Stores the instruction's result, and goes on. */
function give(frame: Frame, instruction: number, value: Value, skipped = 0): null {
  frame.registers[argA(instruction)] = value;
  frame.pc += 1 + skipped;
  return null;
}

function operand(frame: Frame, prototype: Prototype, at: number): Value {
  return at < CONSTANT ? frame.registers[at] : prototype.constants[at - CONSTANT];
}

function read(vm: Vm, frame: Frame, prototype: Prototype, object: Value, at: number): Value {
  const key = operand(frame, prototype, at);
  if (at >= CONSTANT && typeof key === "string")
    return getField(vm, object, siteAt(prototype, frame.pc, key));
  if (typeof key !== "number") prototype.hints[frame.pc] = MIXED;
  return index(vm, object, key);
}

const write: Handler = (vm, frame, instruction, { prototype, environment }) => {
  const object = opOf(instruction) === Op.SetGlobal ? environment : frame.registers[argA(instruction)];
  const key = operand(frame, prototype, argB(instruction));
  const value = operand(frame, prototype, argC(instruction));
  if (argB(instruction) >= CONSTANT && typeof key === "string") {
    setField(vm, object, siteAt(prototype, frame.pc, key), value);
  } else {
    if (typeof key !== "number") prototype.hints[frame.pc] = MIXED;
    assign(vm, object, key, value);
  }
  return skip(frame, 0);
};

function compute(op: Op, x: number, y: number): number {
  if (op === Op.Add) return x + y;
  if (op === Op.Subtract) return x - y;
  if (op === Op.Multiply) return x * y;
  if (op === Op.Divide) return x / y;
  if (op === Op.Negate) return -x;
  return op === Op.Modulo ? modulo(x, y) : power(x, y);
}

const calculate: Handler = (vm, frame, instruction, { prototype }) => {
  const op = opOf(instruction) as ArithmeticOp;
  const x = operand(frame, prototype, argB(instruction));
  const y = op === Op.Negate ? x : operand(frame, prototype, argC(instruction));
  if (typeof x === "number" && typeof y === "number") return give(frame, instruction, compute(op, x, y));
  prototype.hints[frame.pc] = MIXED;
  return give(frame, instruction, arithmetic(vm, op, x, y));
};

const compare: Handler = (vm, frame, instruction, { prototype }) => {
  const op = opOf(instruction);
  const x = operand(frame, prototype, argB(instruction));
  const y = operand(frame, prototype, argC(instruction));
  if (typeof x !== "number" || typeof y !== "number") prototype.hints[frame.pc] = MIXED;
  const holds =
    op === Op.Equal ? equal(vm, x, y) : op === Op.Less ? lessThan(vm, x, y) : lessOrEqual(vm, x, y);
  return skip(frame, holds === (argA(instruction) !== 0) ? 0 : 1);
};

function jumpBack(vm: Vm, frame: Frame, instruction: number): null {
  vm.spend(1);
  return skip(frame, jumpOffset(instruction));
}

export const HANDLERS: Readonly<Record<Exclude<Op, Op.ExtraArgument>, Handler>> = {
  [Op.Move]: (_, frame, instruction) => give(frame, instruction, frame.registers[argB(instruction)]),
  [Op.LoadConstant]: (_, frame, instruction, { prototype }) =>
    give(frame, instruction, prototype.constants[argBx(instruction)]),
  [Op.LoadFarConstant]: (_, frame, instruction, { prototype: { code, constants } }) =>
    give(frame, instruction, constants[argAx(code[frame.pc + 1] as number)], 1),
  [Op.LoadBoolean]: (_, frame, instruction) =>
    give(frame, instruction, argB(instruction) !== 0, argC(instruction)),
  [Op.LoadNil](_, frame, instruction) {
    spread(frame.registers, argA(instruction), argB(instruction) + 1, undefined);
    return skip(frame, 0);
  },
  [Op.GetUpvalue](_, frame, instruction, { upvalues }) {
    const upvalue = upvalues[argB(instruction)] as Upvalue;
    return give(frame, instruction, upvalue.cells[upvalue.index]);
  },
  [Op.SetUpvalue](_, frame, instruction, { upvalues }) {
    const upvalue = upvalues[argB(instruction)] as Upvalue;
    upvalue.cells[upvalue.index] = frame.registers[argA(instruction)];
    return skip(frame, 0);
  },
  [Op.GetGlobal]: (vm, frame, instruction, { prototype, environment }) =>
    give(frame, instruction, read(vm, frame, prototype, environment, argC(instruction))),
  [Op.GetTable]: (vm, frame, instruction, { prototype }) =>
    give(
      frame,
      instruction,
      read(vm, frame, prototype, frame.registers[argB(instruction)], argC(instruction)),
    ),
  [Op.Self](vm, frame, instruction, { prototype }) {
    const object = frame.registers[argB(instruction)];
    const method = read(vm, frame, prototype, object, argC(instruction));
    frame.registers[argA(instruction) + 1] = object;
    return give(frame, instruction, method);
  },
  [Op.SetGlobal]: write,
  [Op.SetTable]: write,
  [Op.NewTable](vm, frame, instruction) {
    if (vm.heap.allowance < 0) vm.allocate(0);
    return give(
      frame,
      instruction,
      new Table(vm.heap, decodeSize(argC(instruction)), decodeSize(argB(instruction))),
    );
  },
  [Op.Add]: calculate,
  [Op.Subtract]: calculate,
  [Op.Multiply]: calculate,
  [Op.Divide]: calculate,
  [Op.Modulo]: calculate,
  [Op.Power]: calculate,
  [Op.Negate]: calculate,
  [Op.Not]: (_, frame, instruction) =>
    give(frame, instruction, !isTruthy(frame.registers[argB(instruction)])),
  [Op.Length]: (vm, frame, instruction) =>
    give(frame, instruction, length(vm, frame.registers[argB(instruction)])),
  [Op.Concat](vm, frame, instruction) {
    const r = frame.registers;
    const first = argB(instruction);
    for (let i = argC(instruction) - 1; i >= first; i--) r[i] = concatenate(vm, r[i], r[i + 1], i);
    return give(frame, instruction, r[first]);
  },
  [Op.Jump](vm, frame, instruction) {
    if (argA(instruction) !== 0) frame.closeUpvalues(argA(instruction) - 1);
    if (jumpOffset(instruction) >= 0) return skip(frame, jumpOffset(instruction));
    jumpBack(vm, frame, instruction);
    const loop = vm.translator.takesLoop(frame);
    return loop === undefined ? null : loop(frame);
  },
  [Op.Equal]: compare,
  [Op.Less]: compare,
  [Op.LessOrEqual]: compare,
  [Op.Test]: (_, frame, instruction) =>
    skip(frame, isTruthy(frame.registers[argA(instruction)]) === (argC(instruction) !== 0) ? 0 : 1),
  [Op.TestSet](_, frame, instruction) {
    const value = frame.registers[argB(instruction)];
    return isTruthy(value) === (argC(instruction) !== 0) ? give(frame, instruction, value) : skip(frame, 1);
  },
  [Op.Call]: call,
  [Op.TailCall]: call,
  [Op.Return]: returnFrom,
  [Op.ForPrepare](vm, frame, instruction) {
    const r = frame.registers;
    const a = argA(instruction);
    const start = loopBound(vm, r[a], "initial value");
    r[a + 1] = loopBound(vm, r[a + 1], "limit");
    const step = loopBound(vm, r[a + 2], "step");
    r[a + 2] = step;
    return give(frame, instruction, start - step, jumpOffset(instruction));
  },
  [Op.ForLoop](vm, frame, instruction) {
    const loop = vm.translator.takesLoop(frame);
    if (loop !== undefined) return loop(frame);
    const r = frame.registers;
    const a = argA(instruction);
    const step = r[a + 2] as number;
    const counter = (r[a] as number) + step;
    const limit = r[a + 1] as number;
    if (!(step > 0 ? counter <= limit : counter >= limit)) return skip(frame, 0);
    r[a] = r[a + 3] = counter;
    return jumpBack(vm, frame, instruction);
  },
  [Op.IteratorCall]: iterate,
  [Op.IteratorLoop](vm, frame, instruction) {
    const key = frame.registers[argA(instruction) + 1];
    if (key === undefined) return skip(frame, 0);
    frame.registers[argA(instruction)] = key;
    return jumpBack(vm, frame, instruction);
  },
  [Op.SetList](vm, frame, instruction, { prototype }) {
    const c = argC(instruction);
    const batch = c === 0 ? argAx(prototype.code[frame.pc + 1] as number) : c;
    const a = argA(instruction);
    const items = gather(frame, prototype, a + 1, argB(instruction) || -1);
    (frame.registers[a] as Table).setList((batch - 1) * ITEMS_PER_SET_LIST, items);
    vm.spend(items.length >> 4);
    return skip(frame, c === 0 ? 1 : 0);
  },
  [Op.Closure](vm, frame, instruction, { prototype, environment, upvalues }) {
    const child = prototype.children[argBx(instruction)] as Prototype;
    const captured = child.upvalues.map((source) =>
      source.isRegister ? frame.capture(source.index) : (upvalues[source.index] as Upvalue),
    );
    return give(frame, instruction, vm.closure(child, environment, captured));
  },
  [Op.Vararg](_, frame, instruction) {
    if (argB(instruction) === 0) frame.open = frame.varargs;
    else spread(frame.registers, argA(instruction), argB(instruction) - 1, frame.varargs);
    return skip(frame, 0);
  },
};
