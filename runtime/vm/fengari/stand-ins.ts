// Stands in for the modules that Fengari's lexer, parser and code generator import: defs, ldebug, ldo,
// lfunc, llimits, lobject, lstring, ltable and lvm. The names and shapes are therefore Fengari's.

import { modulo, parseNumber, power } from "../numbers.js";
import { fromBytes } from "../text.js";

/** What the compiler gets in place of a `lua_State`. */
export interface CompilerState {
  nCcalls: number;
  maxNesting: number;
  /** Called for each token, so that limits hold while compiling. */
  onToken(): void;
  fail(message: string, line: number): never;
}

export const LUA_MULTRET = -1;
export const LUA_MINBUFFER = 32;
export const MAX_INT = 2 ** 31 - 1;
export const MAXUPVAL = 60;
export const [LUA_OPADD, LUA_OPMOD, LUA_OPDIV, LUA_OPUNM] = [0, 3, 5, 12];
/** Imported, but only for what 5.1 lacks or the edits replace. */
const unused = undefined;

export {
  unused as LUA_OPBAND,
  unused as LUA_OPBNOT,
  unused as LUA_OPBOR,
  unused as LUA_OPBXOR,
  unused as LUA_OPIDIV,
  unused as LUA_OPSHL,
  unused as LUA_OPSHR,
  unused as LUAI_MAXCCALLS,
  unused as lua_assert,
};
export const constant_types = { LUA_TNIL: 0, LUA_TBOOLEAN: 1, LUA_TLNGSTR: 2, LUA_TNUMFLT: 3 };
export const thread_status = {};

export class TValue {
  constructor(
    readonly type?: number,
    public value?: unknown,
  ) {}

  ttisinteger(): boolean {
    return false;
  }

  ttisfloat(): boolean {
    return true;
  }
}

export class LocVar {
  varname = "";
  startpc = 0;
  endpc = 0;
}

export class Proto {
  k: TValue[] = [];
  p: Proto[] = [];
  code: { code: number }[] = [];
  lineinfo: number[] = [];
  upvalues: { name: string; instack: boolean; idx: number }[] = [];
  locvars: LocVar[] = [];
  constantIndex = new Map<unknown, number>();
  numparams = 0;
  is_vararg = false;
  needsArgTable = false;
  maxstacksize = 0;
  linedefined = 0;
  lastlinedefined = 0;
  source = "";
}

const asString = (text: string | Uint8Array): string => (typeof text === "string" ? text : fromBytes(text));

export const to_luastring = (text: string): string => text;
export const luastring_of = (...bytes: number[]): Uint8Array => Uint8Array.from(bytes);
export const luaS_new = (_: CompilerState, text: string | Uint8Array): string => asString(text);
export const luaS_eqlngstr = (left: string, right: string): boolean => left === right;
export {
  luaS_new as luaS_bless,
  luaS_new as luaS_newliteral,
  to_luastring as luaS_hash,
  to_luastring as luaS_hashlongstr,
};

export function luaO_pushfstring(
  _: CompilerState,
  format: string,
  ...args: (string | number | Uint8Array)[]
) {
  return format.replace(/%([scd])/g, (_match, kind) => {
    const argument = args.shift() ?? "";
    if (typeof argument !== "number") return asString(argument);
    return kind === "c" ? String.fromCharCode(argument) : String(argument);
  });
}

export function luaO_str2num(text: Uint8Array, result: TValue): number {
  result.value = parseNumber(fromBytes(text));
  return result.value === undefined ? 0 : 1;
}

export function luaO_arith(_: unknown, operator: number, left: TValue, right: TValue, result: TValue): void {
  const [a, b] = [left.value as number, right.value as number];
  result.value =
    operator === LUA_OPUNM ? -a : [a + b, a - b, a * b, modulo(a, b), power(a, b), a / b][operator];
}

export function luaO_int2fb(size: number): number {
  let exponent = 0;
  let mantissa = size;
  for (; mantissa >= 16; exponent++) mantissa = (mantissa + 1) >> 1;
  return mantissa < 8 ? mantissa : ((exponent + 1) << 3) | (mantissa - 8);
}
