import { Op } from "../opcodes.js";
import type { Prototype } from "../prototype.js";
import { loopExtent, Region } from "./region.js";
import { members, range } from "./registers.js";
import { Structure } from "./structure.js";
import { Writer } from "./writer.js";

/** V8 optimises no function much longer than this. */
const MAX_INSTRUCTIONS = 1500;
const MAX_CHARACTERS = 400_000;
/** Translating even one loop reads all of its function, and cannot be stopped. */
const MAX_SURROUNDINGS = 50_000;

/** A JavaScript function expression, and the values of the names in it that are not in `support`. */
export interface Translation {
  readonly source: string;
  readonly bound: ReadonlyMap<unknown, string>;
}

/** The parameters, and the code that gives the function its frame. */
function functionOpening({ prototype }: Writer): [string[], string] {
  const { parameters, isVararg, needsArgTable, registers } = prototype;
  const names = range(0, parameters).map((register) => `r${register}`);
  let text = `const c=this,f=openFrame(vm,c,${registers}),r=f.registers;`;
  if (isVararg) {
    text += `r${parameters}=${needsArgTable ? "argTable(vm,rest)" : "undefined"};keepVarargs(vm,f,rest);`;
  }
  for (const register of range(0, parameters + Number(isVararg))) text += `r[${register}]=r${register};`;
  text += `if(!mayRun(vm,f,${registers}))return interpretRest(vm,f,null);`;
  return [isVararg ? [...names, "...rest"] : names, text];
}

function loopOpening({ step }: Writer): [string[], string] {
  const loads = members(step.live & ~step.pinned).map((register) => `r${register}=r[${register}];`);
  return [["f"], `const c=f.closure,r=f.registers;${loads.join("")}`];
}

/** Translates a function, or only its loop that begins each round at `head`, if that can be done. */
export function translate(prototype: Prototype, head?: number): Translation | undefined {
  if (prototype.code.length > MAX_SURROUNDINGS) return undefined;
  const isLoop = head !== undefined;
  const [from, until] = isLoop ? loopExtent(prototype, head) : [0, prototype.code.length];
  if (until - from > MAX_INSTRUCTIONS) return undefined;
  const region = new Region(prototype, from, until);
  if (!region.isStructured) return undefined;
  const { steps } = region;
  const w = new Writer(prototype, region, isLoop);
  const [parameters, opening] = isLoop ? loopOpening(w) : functionOpening(w);
  const body = new Structure(w).sequence(0, steps.length);
  if (body.length > MAX_CHARACTERS) return undefined;
  const variables = new Set(["t", "o"]);
  for (const register of range(0, prototype.registers)) variables.add(`r${register}`);
  for (const name of parameters) variables.delete(name);
  for (const { op, a } of steps) if (op === Op.IteratorCall) variables.add(`i${a}=0`);
  const ending = isLoop ? "finishInstruction(f,t)" : "interpretRest(vm,f,t)";
  const source = `function(${parameters}){let ${[...variables]};${opening}
const u=heap.readFence,v=heap.writeFence;run:{${body}}return ${ending}}`;
  return { source, bound: w.bound };
}
