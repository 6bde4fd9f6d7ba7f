// Translates calls and returns.

import { Op } from "../opcodes.js";
import { members, range } from "./registers.js";
import type { Writer } from "./writer.js";

/** The library functions that become a formula when they are given numbers, and how many they take. */
const FORMULAS = new Map<string | undefined, [number, (x: string, y: string) => string]>([
  ["floor", [1, (x) => `Math.floor(${x})`]],
  ["ceil", [1, (x) => `Math.ceil(${x})`]],
  ["abs", [1, (x) => `Math.abs(${x})`]],
  ["sqrt", [1, (x) => `Math.sqrt(${x})`]],
  ["sin", [1, (x) => `Math.sin(${x})`]],
  ["cos", [1, (x) => `Math.cos(${x})`]],
  ["min", [2, (x, y) => `${y}<${x}?${y}:${x}`]],
  ["max", [2, (x, y) => `${y}>${x}?${y}:${x}`]],
]);

/** The registers that the step reads, from `from` up. */
function operands(w: Writer, from: number): string[] {
  return members(w.step.reads).flatMap((register) => (register < from ? [] : w.read(register)));
}

/** The same as a list. An open one goes on with the results in `t`. */
export function valueList(w: Writer, from: number, isOpen: boolean): string {
  const [first, ...others] = operands(w, from);
  if (first === undefined) return isOpen ? "all(t)" : "NOTHING";
  if (isOpen && others.length === 0) return `prepend(${first},t)`;
  // V8 would unbox a literal of fractions, and convert it back, slowly, wherever it meets other lists.
  const fixed = `(o=[${["undefined", ...others]}],o[0]=${first},o)`;
  return isOpen ? `joined(${fixed},t)` : fixed;
}

/** `direct` with the arguments, or `listed` if they are open and the call before did not give just one. */
function withArguments(
  w: Writer,
  direct: (args: string[]) => string,
  listed: (list: string) => string,
): string {
  const { a, b } = w.step;
  const fixed = operands(w, a + 1);
  return b === 0
    ? `isList(t)?${listed(valueList(w, a + 1, true))}:${direct([...fixed, "t"])}`
    : direct(fixed);
}

/** Stores the results in `t` in `count` registers. `check` runs first if they are a list. */
export function spread(w: Writer, from: number, count: number, check = ""): string {
  const store = (value: (at: number) => string) =>
    range(0, count)
      .map((at) => w.write(from + at, value(at)))
      .join("");
  const ofList = check + store((at) => `t[${at}]`);
  return ofList && `if(isList(t)){${ofList}}else{${store((at) => (at === 0 ? "t" : "undefined"))}}`;
}

export function invocation(callee: string, args: string[]): string {
  return `${callee}?.invoke===undefined?callHandler(vm,${callee}).invoke(${[callee, ...args]}):${callee}.invoke(${args})`;
}

function leaveFrame(w: Writer): string {
  return `${w.prototype.children.length > 0 ? "f.closeUpvalues(0)," : ""}vm.frame=f.previous`;
}

/** The condition that the callee is the library function that the interpreter saw here. */
function isAsHinted(w: Writer): string {
  return `${w.read(w.step.a)}?.intrinsic===${w.bind(w.hint)}`;
}

function formula(w: Writer): string | undefined {
  const { a, b, c } = w.step;
  const [count, compute] = FORMULAS.get(w.hint) ?? [];
  if (!compute || count !== b - 1 || !w.mayGuess || (c !== 0 && c !== 2)) return undefined;
  const guard = w.expectNumbers(range(a + 1, count), isAsHinted(w));
  const result = compute(w.read(a + 1), w.read(a + 2));
  return guard + (c === 0 ? `t=${result};` : w.write(a, result, true));
}

/** A Lua function takes over the frame. Only the first of a chain of them nests the JS stack. */
function tailCall(w: Writer): string {
  const { a, b } = w.step;
  const callee = w.read(a);
  const defer = (list: string) => `deferTailCall(f,${callee},${list})`;
  const first = withArguments(
    w,
    (args) => `(${leaveFrame(w)},f.tailCalls=1,${callee}.invoke(${args}))`,
    defer,
  );
  const made = w.isLoop ? "" : `if(f.tailCalls===0)return endTailCall(vm,f,${first});`;
  return `if(${callee}?.prototype!==undefined){${made}return ${defer(valueList(w, a + 1, b === 0))}}`;
}

export function call(w: Writer): string {
  const { op, a, b, c } = w.step;
  const inline = formula(w);
  if (inline !== undefined) return inline;
  const callee = w.read(a);
  const results = withArguments(
    w,
    (args) => invocation(callee, args),
    (list) => `callValue(vm,${callee},${list})`,
  );
  const tail = op === Op.TailCall ? tailCall(w) : "";
  // To take one value, `select` need not be given them all.
  const isSelect = w.hint === "select" && b === 0 && c === 2 && operands(w, a + 1).length === 1;
  const made = isSelect
    ? w.either([isAsHinted(w), `(o=pick(${w.read(a + 1)},t))!==null`], "t=o", results)
    : w.always(`t=${results}`);
  return tail + made + spread(w, a, c - 1, "if(t===YIELDED)break run;");
}

export function returning(w: Writer): string {
  const { a, b } = w.step;
  const isPassedOn = b === 0 && w.step.reads === 0n;
  // No tail call waits for a frame that the interpreter began, to put its count back.
  const reset = w.isLoop ? "f.tailCalls=0;" : "";
  return `${reset}${leaveFrame(w)};return ${b === 2 ? w.read(a) : isPassedOn ? "t" : valueList(w, a, b === 0)};`;
}
