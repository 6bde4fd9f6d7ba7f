import { Op, opOf } from "../opcodes.js";
import type { Bytecode } from "../prototype.js";
import type { Proto } from "./stand-ins.js";

/** What Fengari's compiler made, in our terms. */
export function bytecodeOf(proto: Proto): Bytecode {
  const code = proto.code.map((instruction) => instruction.code);
  // 5.1 has no instruction for a function's first `local a`, so no line event may show one.
  const opensWithNil = opOf(code[0] as number) === Op.LoadNil;
  return {
    code,
    lines: opensWithNil ? proto.lineinfo.with(0, proto.lineinfo[1] as number) : proto.lineinfo,
    constants: proto.k.map(({ value }) => (value ?? null) as Bytecode["constants"][number]),
    children: proto.p.map(bytecodeOf),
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
  };
}
