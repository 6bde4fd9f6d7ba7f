// Finds what the source called a value, by reading back through the instructions that made it.

import type { Closure } from "./functions.js";
import { argA, argB, argBx, argC, CONSTANT, jumpOffset, Op, opOf } from "./opcodes.js";
import { activeLocals, type Prototype } from "./prototype.js";
import { Table } from "./table.js";
import type { Frame } from "./thread.js";
import type { Value } from "./values.js";

export interface Name {
  readonly kind: "local" | "global" | "field" | "upvalue" | "method";
  readonly name: string;
  /** For a field or method: the register that held the table, and the instruction that read it. */
  readonly source?: { register: number; pc: number };
}

const SETS_NO_REGISTER = [
  Op.SetGlobal,
  Op.SetUpvalue,
  Op.SetTable,
  Op.Jump,
  Op.Equal,
  Op.Less,
  Op.LessOrEqual,
  Op.Return,
  Op.SetList,
  Op.ExtraArgument,
];

function sets(instruction: number, register: number): boolean {
  const op = opOf(instruction);
  const a = argA(instruction);
  if (op === Op.LoadNil) return a <= register && register <= a + argB(instruction);
  if (op === Op.Self) return register === a || register === a + 1;
  if (op === Op.Call || op === Op.TailCall) return register >= a;
  if (op === Op.IteratorCall) return register >= a + 3;
  return a === register && !SETS_NO_REGISTER.includes(op);
}

/** The last instruction before `until` that sets the register, taking every forward jump as 5.1 does. */
function lastSetter({ code }: Prototype, until: number, register: number): number {
  let last = -1;
  for (let pc = 0; pc < until; pc++) {
    const instruction = code[pc] as number;
    if (sets(instruction, register)) last = pc;
    const op = opOf(instruction);
    const offset = op === Op.Jump || op === Op.ForPrepare ? jumpOffset(instruction) : 0;
    if (offset > 0 && pc + offset < until) pc += offset;
  }
  return last;
}

function keyName(prototype: Prototype, pc: number, operand: number): string {
  let constant = operand - CONSTANT;
  // A function with many constants loads the far ones into a register first.
  if (operand < CONSTANT && opOf(prototype.code[pc] as number) === Op.GetGlobal) {
    constant = argBx(prototype.code[lastSetter(prototype, pc, operand)] ?? 0);
  }
  const key = prototype.constants[constant];
  return typeof key === "string" ? key : "?";
}

export function registerName(prototype: Prototype, pc: number, register: number): Name | undefined {
  const local = activeLocals(prototype, pc)[register];
  if (local) return { kind: "local", name: local.name };
  const at = lastSetter(prototype, pc, register);
  const instruction = prototype.code[at];
  if (instruction === undefined) return undefined;
  const b = argB(instruction);
  const key = () => keyName(prototype, at, argC(instruction));
  switch (opOf(instruction)) {
    case Op.Move:
      return b < argA(instruction) ? registerName(prototype, pc, b) : undefined;
    case Op.GetGlobal:
      return { kind: "global", name: key() };
    case Op.GetTable:
      return { kind: "field", name: key(), source: { register: b, pc: at } };
    case Op.Self:
      return { kind: "method", name: key(), source: { register: b, pc: at } };
    case Op.GetUpvalue:
      return { kind: "upvalue", name: prototype.upvalues[b]?.name ?? "?" };
    default:
      return undefined;
  }
}

export function isCalling({ closure, pc }: Frame): boolean {
  const op = closure && opOf(closure.prototype.code[pc] as number);
  return op === Op.Call || op === Op.TailCall || op === Op.IteratorCall;
}

/** The name of the function that this frame is calling. */
export function calleeName(frame: Frame): Name | undefined {
  const prototype = frame.closure?.prototype;
  if (!prototype || !isCalling(frame)) return undefined;
  return registerName(prototype, frame.pc, argA(prototype.code[frame.pc] as number));
}

/** The table in which `name` was looked for, found again without running any code. */
export function holderOf(frame: Frame, name: Name, steps = 8): Value {
  const closure = frame.closure as Closure;
  if (!name.source) return name.kind === "global" ? closure.environment : undefined;
  const { prototype } = closure;
  const outer = steps > 0 ? registerName(prototype, name.source.pc, name.source.register) : undefined;
  if (outer?.kind === "local") {
    return frame.registers[
      activeLocals(prototype, name.source.pc).findLastIndex((v) => v.name === outer.name)
    ];
  }
  if (outer?.kind === "upvalue") {
    const upvalue = closure.upvalues[prototype.upvalues.findIndex((known) => known.name === outer.name)];
    return upvalue?.cells[upvalue.index];
  }
  const holder = outer && holderOf(frame, outer, steps - 1);
  if (!outer || !(holder instanceof Table)) return undefined;
  const inherited = holder.metatable?.peek("__index");
  return holder.peek(outer.name) ?? (inherited instanceof Table ? inherited.peek(outer.name) : undefined);
}
