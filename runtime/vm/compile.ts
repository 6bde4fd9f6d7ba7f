import { parse } from "moonhook:fengari-compiler";
import { LuaError } from "./errors.js";
import type { Proto } from "./fengari/stand-ins.js";
import { SIZES } from "./heap.js";
import { overLimit } from "./limits.js";
import { Op, opOf } from "./opcodes.js";
import type { Chunk, Prototype } from "./prototype.js";
import { shortSource } from "./stack.js";
import type { Value } from "./values.js";
import type { Vm } from "./vm.js";

function adopt(proto: Proto, chunk: Chunk): Prototype {
  const code = new Int32Array(proto.code.length);
  for (let pc = 0; pc < code.length; pc++) code[pc] = proto.code[pc]?.code ?? 0;
  // 5.1 has no instruction for a function's first `local a`, so no line event may show one.
  const opensWithNil = opOf(code[0] as number) === Op.LoadNil;
  return {
    chunk,
    code,
    lines: opensWithNil ? proto.lineinfo.with(0, proto.lineinfo[1] as number) : proto.lineinfo,
    constants: proto.k.map(({ value }) => intern(value ?? undefined)),
    children: proto.p.map((child) => adopt(child, chunk)),
    locals: proto.locvars.map(({ varname, startpc, endpc }) => ({
      name: varname,
      from: startpc,
      until: endpc,
    })),
    upvalues: proto.upvalues.map(({ name, instack, idx }) => ({ name, isRegister: instack, index: idx })),
    parameters: proto.numparams,
    isVararg: proto.is_vararg,
    needsArgTable: proto.needsArgTable,
    registers: proto.maxstacksize,
    firstLine: proto.linedefined,
    lastLine: proto.lastlinedefined,
    sites: new Array(code.length),
    hints: new Array(code.length),
    retreats: [],
    heat: 0,
    translation: undefined,
    loops: [],
    translatedBytes: 0,
  };
}

/** V8 interns a string that has been a property name, and then compares it by address. */
function intern(constant: unknown): Value {
  if (typeof constant === "string" && constant.length <= 40) Reflect.has(Object.prototype, constant);
  return constant as Value;
}

/** Compiles with Fengari's parser. Throws a `LuaError` that has 5.1's message. */
export function compile(vm: Vm, chunk: Chunk): Prototype {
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
    if (++tokens * SIZES.instruction * 4 > vm.limits.memory) throw vm.collector.outOfMemory(chunk.owner);
    vm.allocate(SIZES.instruction);
    vm.spend(1);
  };
  return adopt(parse({ nCcalls: 1, maxNesting: vm.limits.nesting, onToken, fail }, chunk.text), chunk);
}
