// Translates the instructions that move and compute values.

import { argAx, argBx, decodeSize, Op } from "../opcodes.js";
import type { Prototype } from "../prototype.js";
import { spread } from "./calls.js";
import { range } from "./registers.js";
import type { Writer } from "./writer.js";

/** Comparing a longer string costs fuel. */
const SHORT_STRING = 1024;

const FORMULAS: Partial<Record<Op, (x: string, y: string) => string>> = {
  [Op.Add]: (x, y) => `${x}+${y}`,
  [Op.Subtract]: (x, y) => `${x}-${y}`,
  [Op.Multiply]: (x, y) => `${x}*${y}`,
  [Op.Divide]: (x, y) => `${x}/${y}`,
  [Op.Modulo]: (x, y) => `${x}-Math.floor(${x}/${y})*${y}`,
  [Op.Power]: (x, y) => (y === "(2)" ? `${x}*${x}` : `power(${x},${y})`),
  [Op.Negate]: (x) => `-${x}`,
};

export function truthy(value: string): string {
  return `${value}!==undefined&&${value}!==false`;
}

function arithmetic(w: Writer): string {
  const { op, a, b } = w.step;
  const c = op === Op.Negate ? b : w.step.c;
  const [x, y] = [w.read(b), w.read(c)];
  const formula = FORMULAS[op]?.(x, y) as string;
  if (w.mayGuess) return w.expectNumbers([b, c]) + w.write(a, formula, true);
  return w.either(w.areNumbers(b, c), `t=${formula};`, `arithmetic(vm,${op},${x},${y})`) + w.write(a, "t");
}

/** Code to run first, and then the condition that the comparison holds. */
export function comparison(w: Writer): [string, string] {
  const { op, b, c } = w.step;
  const [x, y] = [w.read(b), w.read(c)];
  if (op === Op.Equal) {
    const isSimple = (operand: number) =>
      w.isNumber(operand) || (w.known(operand) !== null && String(w.known(operand)).length <= SHORT_STRING);
    if (isSimple(b) || isSimple(c)) return ["", `${x}===${y}`];
    const isPlain = `typeof ${x}==="string"?${x}.length<=${SHORT_STRING}:typeof ${x}!=="object"||${x}.metatable===undefined`;
    return [w.either([isPlain], `t=${x}===${y}`, `equal(vm,${x},${y})`), "t"];
  }
  const [operator, helper] = op === Op.Less ? ["<", "lessThan"] : ["<=", "lessOrEqual"];
  if (w.mayGuess) return [w.expectNumbers([b, c]), x + operator + y];
  return [w.either(w.areNumbers(b, c), `t=${x}${operator}${y};`, `${helper}(vm,${x},${y})`), "t"];
}

function concatenation(w: Writer): string {
  const { a, b, c } = w.step;
  const joins = range(b, c - b).map((left) => `t=concatenate(vm,${w.read(left)},t,${left})`);
  return w.always(`t=${w.read(c)};${joins.reverse().join(";")}`) + w.write(a, "t");
}

function closure(w: Writer, child: Prototype): string {
  const upvalues = child.upvalues.map(({ isRegister, index }) =>
    isRegister ? `f.capture(${index})` : `c.upvalues[${index}]`,
  );
  return w.write(w.step.a, `vm.closure(${w.bind(child)},c.environment,[${upvalues}])`);
}

export function value(w: Writer): string {
  const { op, a, b, c, pc } = w.step;
  const { code, constants, children } = w.prototype;
  switch (op) {
    case Op.Move:
      return w.write(a, w.read(b), w.isNumber(b));
    case Op.LoadConstant:
    case Op.LoadFarConstant: {
      const index = op === Op.LoadConstant ? argBx(code[pc] as number) : argAx(code[pc + 1] as number);
      return w.write(a, w.constant(index), typeof constants[index] === "number");
    }
    case Op.LoadBoolean:
      return w.write(a, String(b !== 0));
    case Op.LoadNil:
      return range(a, b + 1)
        .map((register) => w.write(register, "undefined"))
        .join("");
    case Op.GetUpvalue:
      return `t=c.upvalues[${b}];${w.write(a, "t.cells[t.index]")}`;
    case Op.SetUpvalue:
      return `t=c.upvalues[${b}];t.cells[t.index]=${w.read(a)};`;
    case Op.NewTable:
      return (
        w.check("heap.allowance<0", "vm.allocate(0)") +
        w.write(a, `new Table(heap,${decodeSize(c)},${decodeSize(b)})`)
      );
    case Op.Not:
      return w.write(a, `!(${truthy(w.read(b))})`);
    case Op.Concat:
      return concatenation(w);
    case Op.Closure:
      return closure(w, children[argBx(code[pc] as number)] as Prototype);
    case Op.Vararg:
      return `t=f.varargs;${spread(w, a, b - 1)}`;
    default:
      return arithmetic(w);
  }
}
