// The call stack as `debug` shows it.

import { LuaFunction } from "../functions.js";
import { calleeName, isCalling, type Name } from "../names.js";
import { argA } from "../opcodes.js";
import { activeLocals } from "../prototype.js";
import { currentLine, frameName, levelAt, shortSource } from "../stack.js";
import type { Frame, Thread } from "../thread.js";
import type { Value } from "../values.js";
import type { Vm } from "../vm.js";

/** A level of a stack, or a function at rest. */
export interface Activation {
  /** Unknown after a tail call, and for a native function that the host called. */
  readonly callee: LuaFunction | undefined;
  /** Only for a running Lua function. */
  readonly frame?: Frame;
  readonly name?: Name | undefined;
  readonly isTailCall?: boolean;
}

const FIRST_LEVELS = 12;
const LAST_LEVELS = 10;

/** The register of the function that `frame` is calling. */
function calleeRegister(frame: Frame): number | undefined {
  return isCalling(frame) ? argA(frame.closure?.prototype.code[frame.pc] as number) : undefined;
}

function nativeCalledBy(caller: Frame): Activation {
  const callee = caller.registers[calleeRegister(caller) ?? -1];
  return {
    callee: callee instanceof LuaFunction && !callee.prototype ? callee : undefined,
    name: calleeName(caller),
  };
}

function topOf(vm: Vm, thread: Thread): Frame {
  return thread === vm.thread ? vm.frame : thread.top;
}

/** Level 0 is a native function, which has no frame, unless an operator failed there or nothing runs. */
function framelessLevels(vm: Vm, thread: Thread): number {
  return thread === vm.thread || thread.status === "normal" || isCalling(thread.top) ? 1 : 0;
}

export function activationAt(vm: Vm, thread: Thread, level: number): Activation | undefined {
  // 5.1 takes any negative level for a lost one.
  if (level < 0) return { callee: undefined, isTailCall: true };
  const frameless = framelessLevels(vm, thread);
  if (level < frameless) return nativeCalledBy(topOf(vm, thread));
  const frame = levelAt(vm, level + 1 - frameless, thread);
  if (frame === "tail call") return { callee: undefined, isTailCall: true };
  if (!frame) return undefined;
  return frame.closure
    ? { callee: frame.closure, frame, name: frameName(frame) }
    : nativeCalledBy(frame.previous);
}

/** The name of the local or temporary value in a register. */
export function localName(frame: Frame, register: number): string | undefined {
  const prototype = frame.closure?.prototype;
  if (!prototype || register < 0) return undefined;
  const isInUse = register < (calleeRegister(frame) ?? prototype.registers);
  return activeLocals(prototype, frame.pc)[register]?.name ?? (isInUse ? "(*temporary)" : undefined);
}

function sourceFields({ callee, isTailCall }: Activation) {
  const prototype = callee?.prototype;
  const source = prototype?.chunk.source ?? (isTailCall ? "=(tail call)" : "=[C]");
  return {
    source,
    short_src: shortSource(source),
    linedefined: prototype?.firstLine ?? -1,
    lastlinedefined: prototype?.lastLine ?? -1,
    what: prototype ? (prototype.firstLine === 0 ? "main" : "Lua") : isTailCall ? "tail" : "C",
  };
}

/** The fields that one letter asks `debug.getinfo` for. */
export function infoFields(
  vm: Vm,
  activation: Activation,
  option: string,
): Record<string, Value> | undefined {
  const { callee, frame, name, isTailCall } = activation;
  switch (option) {
    case "S":
      return sourceFields(activation);
    case "l":
      return { currentline: frame ? currentLine(frame) : -1 };
    case "u":
      return { nups: callee?.prototype?.upvalues.length ?? 0 };
    case "n":
      return { name: isTailCall ? "" : name?.name, namewhat: name?.kind ?? "" };
    case "f":
      return { func: callee };
    case "L": {
      if (!callee?.prototype) return {};
      const activelines = vm.table();
      vm.spend(callee.prototype.lines.length);
      for (const line of callee.prototype.lines) activelines.store(line, true);
      return { activelines };
    }
    default:
      return undefined;
  }
}

function describe(activation: Activation): string {
  const { short_src, linedefined, what } = sourceFields(activation);
  const { frame, name } = activation;
  const place = frame ? `${short_src}:${currentLine(frame)}:` : `${short_src}:`;
  if (name) return `${place} in function '${name.name}'`;
  if (what === "main") return `${place} in main chunk`;
  return what === "Lua" ? `${place} in function <${short_src}:${linedefined}>` : `${place} ?`;
}

export function traceback(vm: Vm, thread: Thread, from: number): string {
  let count = framelessLevels(vm, thread);
  for (let frame = topOf(vm, thread); frame.depth > 0; frame = frame.previous) {
    count += 1 + (frame.closure ? frame.tailCalls : 0);
  }
  vm.spend(100 + topOf(vm, thread).depth);
  const lines = ["stack traceback:"];
  for (let level = Math.max(from, -1); level < count; level++) {
    if (level >= FIRST_LEVELS && level + LAST_LEVELS + 1 < count) {
      lines.push("...");
      level = count - LAST_LEVELS;
    }
    lines.push(describe(activationAt(vm, thread, level) as Activation));
  }
  return lines.join("\n\t");
}
