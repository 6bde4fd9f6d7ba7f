import { parse } from "moonhook:fengari-compiler";
import { LuaError } from "./errors.js";
import { bytecodeOf } from "./fengari/bytecode.js";
import { SIZES } from "./heap.js";
import { intern } from "./intern.js";
import { overLimit } from "./limits.js";
import type { Bytecode, Chunk, Prototype } from "./prototype.js";
import { shortSource } from "./stack.js";
import type { Value } from "./values.js";
import type { Vm } from "./vm.js";

/** Of one kind to V8 whatever is put in it, so that the interpreter stays optimised from function to function. */
function blankList<T>(length: number): (T | undefined)[] {
  return new Array(length).fill(undefined);
}

function adopt(bytecode: Bytecode, chunk: Chunk): Prototype {
  const { code } = bytecode;
  const constants = blankList<Value>(bytecode.constants.length);
  for (let at = 0; at < constants.length; at++) constants[at] = quickest(bytecode.constants[at] ?? undefined);
  return {
    chunk,
    code: new Int32Array(code),
    lines: bytecode.lines,
    constants,
    children: bytecode.children.map((child) => adopt(child, chunk)),
    locals: bytecode.locals,
    upvalues: bytecode.upvalues,
    parameters: bytecode.parameters,
    isVararg: bytecode.isVararg,
    needsArgTable: bytecode.needsArgTable,
    registers: bytecode.registers,
    firstLine: bytecode.firstLine,
    lastLine: bytecode.lastLine,
    sites: blankList(code.length),
    hints: blankList(code.length),
    retreats: [],
    heat: 0,
    translation: undefined,
    loops: [],
    translatedBytes: 0,
  };
}

/** The form of a constant that V8 compares quickest. It unboxes `n | 0`. */
function quickest(constant: Value): Value {
  if (typeof constant === "number" && Object.is(constant | 0, constant)) return constant | 0;
  return typeof constant === "string" ? intern(constant) : constant;
}

/** Compiles with Fengari's parser. Throws a `LuaError` that has 5.1's message. */
export function compile(vm: Vm, chunk: Chunk): Prototype {
  if (chunk.bytecode) return adopt(chunk.bytecode(), chunk);
  const fail = (message: string, line: number): never => {
    const error = new LuaError(`${shortSource(chunk.source, 80)}:${line}: ${message}`);
    error.syntax = { chunk, line, name: undefined };
    if (message.startsWith("chunk has too many syntax levels")) error.limit = "nesting";
    if (message.includes("limits.fileSize")) error.limit = "fileSize";
    throw error;
  };
  if (chunk.text.startsWith("\x1b")) fail("binary chunks are refused", 1);
  if (chunk.text.length > vm.limits.fileSize) fail(overLimit("chunk is too large", "fileSize", vm.limits), 1);
  let tokens = 0;
  const onToken = () => {
    // The parser's own objects are several times the size of what it leaves behind.
    if (++tokens * SIZES.instruction * 3 > vm.limits.memory) throw vm.collector.outOfMemory(chunk.owner);
    vm.allocate(SIZES.instruction);
    vm.spend(1);
  };
  const proto = parse({ nCcalls: 1, maxNesting: vm.limits.nesting, onToken, fail }, chunk.text);
  return adopt(bytecodeOf(proto), chunk);
}
