import { Op } from "../../vm/opcodes.js";
import {
  type ArithmeticOp,
  arithmetic,
  concatenate,
  equal,
  length,
  lessOrEqual,
  lessThan,
} from "../../vm/operations.js";
import { LUA_OPUNM } from "../constants.js";
import { use } from "../state.js";
import type { lua_State } from "../types.js";

/** By the API's numbers for them. */
const BINARY: readonly ArithmeticOp[] = [Op.Add, Op.Subtract, Op.Multiply, Op.Modulo, Op.Power, Op.Divide];
const COMPARISONS = [equal, lessThan, lessOrEqual];

export function lua_arith(L: lua_State, operator: number): void {
  const state = use(L);
  const op = operator === LUA_OPUNM ? Op.Negate : BINARY[operator];
  if (op === undefined) throw new RangeError("lua_arith has only the operators of Lua 5.1");
  const operands = state.take(op === Op.Negate ? 1 : 2);
  state.push(state.bindings.protect(() => arithmetic(state.vm, op, operands[0], operands.at(-1))));
}

export function lua_compare(L: lua_State, left: number, right: number, operator: number): boolean {
  const state = use(L);
  const compare = COMPARISONS[operator];
  if (!compare) throw new RangeError("lua_compare takes LUA_OPEQ, LUA_OPLT or LUA_OPLE");
  if (!state.has(left) || !state.has(right)) return false;
  return state.bindings.protect(() => compare(state.vm, state.at(left), state.at(right)));
}

export function lua_rawequal(L: lua_State, left: number, right: number): boolean {
  const state = use(L);
  return state.has(left) && state.has(right) && state.at(left) === state.at(right);
}

export function lua_len(L: lua_State, index: number): void {
  const state = use(L);
  state.push(state.bindings.protect(() => length(state.vm, state.at(index))));
}

export function lua_concat(L: lua_State, count: number): void {
  const state = use(L);
  const parts = count === 0 ? [""] : state.take(count);
  state.push(
    state.bindings.protect(() => parts.reduceRight((right, left) => concatenate(state.vm, left, right))),
  );
}
