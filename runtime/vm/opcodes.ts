/**
 * Fengari's instruction set, less what 5.1 has no syntax for. Our build uses GETTABUP and SETTABUP for
 * globals alone, so they have 5.1's names here.
 */
// biome-ignore lint/suspicious/noConstEnum: esbuild inlines these, which makes the dispatch a jump table
export const enum Op {
  Move = 0,
  LoadConstant = 1,
  LoadFarConstant = 2,
  LoadBoolean = 3,
  LoadNil = 4,
  GetUpvalue = 5,
  GetGlobal = 6,
  GetTable = 7,
  SetGlobal = 8,
  SetUpvalue = 9,
  SetTable = 10,
  NewTable = 11,
  Self = 12,
  Add = 13,
  Subtract = 14,
  Multiply = 15,
  Modulo = 16,
  Power = 17,
  Divide = 18,
  Negate = 25,
  Not = 27,
  Length = 28,
  Concat = 29,
  Jump = 30,
  Equal = 31,
  Less = 32,
  LessOrEqual = 33,
  Test = 34,
  TestSet = 35,
  Call = 36,
  TailCall = 37,
  Return = 38,
  ForLoop = 39,
  ForPrepare = 40,
  IteratorCall = 41,
  IteratorLoop = 42,
  SetList = 43,
  Closure = 44,
  Vararg = 45,
  ExtraArgument = 46,
}

/** An operand from this up names a constant, and below it a register. */
export const CONSTANT = 256;
export const ITEMS_PER_SET_LIST = 50;

export const opOf = (instruction: number): Op => instruction & 63;
export const argA = (instruction: number): number => (instruction >>> 6) & 255;
export const argB = (instruction: number): number => instruction >>> 23;
export const argC = (instruction: number): number => (instruction >>> 14) & 511;
export const argBx = (instruction: number): number => instruction >>> 14;
export const argAx = (instruction: number): number => instruction >>> 6;
export const jumpOffset = (instruction: number): number => (instruction >>> 14) - 131071;

/** Table sizes are written as a byte with three bits of mantissa. */
export function decodeSize(byte: number): number {
  return byte < 8 ? byte : ((byte & 7) + 8) << ((byte >> 3) - 1);
}
