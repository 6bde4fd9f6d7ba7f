// In the text that is written, `f` is the frame, `r` its registers and `c` its closure; `r0`, `r1`, … stand in
// for the registers, `t` holds the latest result and `o` is scratch. `break run` hands the frame to the
// interpreter, with the result of its running instruction in `t`, or `null` if that has yet to run.

import { canIntern } from "../intern.js";
import { CONSTANT } from "../opcodes.js";
import { MIXED, type Prototype } from "../prototype.js";
import type { Region } from "./region.js";
import { has, members, only, type Registers } from "./registers.js";
import type { Step } from "./step.js";

/** With more unsaved registers than this, saving them once is better than a copy in every slow path. */
const MAX_UNSAVED = 14;
/** A function that has been wrong this often is translated without guesses. */
const MAX_RETREATS = 4;

/** What is known at one point of the translation. */
export interface Knowledge {
  /** The frame may hold an older value than the variable. */
  readonly unsaved: Registers;
  readonly numbers: Registers;
}

/** Writes operands, results and the ways out for one step at a time, and tracks what the frame lacks. */
export class Writer {
  /** What the text calls `k0`, `k1`, …. Nothing of a mod's but numbers is ever written into it. */
  readonly bound = new Map<unknown, string>();
  step: Step;
  unsaved: Registers = 0n;
  numbers: Registers = 0n;

  constructor(
    readonly prototype: Prototype,
    readonly region: Region,
    /** It takes over a running frame, and is no function of its own. */
    readonly isLoop: boolean,
  ) {
    this.step = region.steps[0] as Step;
  }

  get hint(): string | undefined {
    return this.prototype.hints[this.step.pc];
  }

  get mayGuess(): boolean {
    return this.hint !== MIXED && this.prototype.retreats.length < MAX_RETREATS;
  }

  bind(value: unknown): string {
    const name = this.bound.get(value) ?? `k${this.bound.size}`;
    this.bound.set(value, name);
    return name;
  }

  constant(index: number): string {
    const { constants } = this.prototype;
    const value = constants[index];
    if (typeof value === "number") return Object.is(value, -0) ? "(-0)" : `(${value})`;
    if (typeof value !== "string") return String(value);
    // V8 takes no item of an array for a constant (see intern.ts).
    return canIntern(value) ? this.bind(value) : `${this.bind(constants)}[${index}]`;
  }

  /** The value of an operand that is a constant, or else `null`. */
  known(operand: number): unknown {
    return operand < CONSTANT ? null : this.prototype.constants[operand - CONSTANT];
  }

  read(operand: number): string {
    if (operand >= CONSTANT) return this.constant(operand - CONSTANT);
    return has(this.step.pinned, operand) ? `r[${operand}]` : `r${operand}`;
  }

  write(register: number, value: string, isNumber = false): string {
    const bit = only(register);
    const isPinned = has(this.step.pins, register);
    this.unsaved = isPinned ? this.unsaved & ~bit : this.unsaved | bit;
    this.numbers = isNumber && !isPinned ? this.numbers | bit : this.numbers & ~bit;
    return isPinned ? `r[${register}]=${value};` : `r${register}=${value};`;
  }

  isNumber(operand: number): boolean {
    return has(this.numbers, operand) || typeof this.known(operand) === "number";
  }

  /** The conditions, if any, under which these operands are numbers. */
  areNumbers(...operands: number[]): string[] {
    const doubtful = operands.filter((operand) => !this.isNumber(operand));
    return [...new Set(doubtful)].map((operand) => `typeof ${this.read(operand)}==="number"`);
  }

  /** Goes on only if the operands are numbers and the conditions hold; else the interpreter does. */
  expectNumbers(operands: number[], ...conditions: string[]): string {
    const all = [...conditions, ...this.areNumbers(...operands)];
    if (all.length === 0) return "";
    for (const operand of operands) this.numbers |= only(operand) & ~this.step.pinned;
    const result = this.mayGuess ? "retreat(vm,f)" : "null";
    return `${this.shorten()}if(!(${all.join("&&")})){${this.expose()}t=${result};break run}`;
  }

  /** Copies to the frame what it lacks of the registers that matter at `point`. */
  save(point: Pick<Step, "live" | "pinned"> = this.step): string {
    const registers = members(this.unsaved & point.live & ~point.pinned);
    return registers.map((register) => `r[${register}]=r${register};`).join("");
  }

  /** Runs `action`, which may raise, call or collect, on a path that is not always taken. */
  aside(action: string): string {
    return `${this.expose()}${action};if(f.stale===true)break run;`;
  }

  /** The same on the only path. */
  always(action: string): string {
    const text = this.aside(action);
    this.unsaved = 0n;
    return text;
  }

  /** Runs `quick` if the conditions hold, and else sets `t` to `slow`. */
  either(conditions: string[], quick: string, slow: string): string {
    if (conditions.length === 0) return quick;
    return `${this.shorten()}if(${conditions.join("&&")}){${quick}}else{${this.aside(`t=${slow}`)}}`;
  }

  /** Spends a step of fuel, before the instruction at `pc`. */
  spend(pc = this.step.pc): string {
    return this.check("--vm.fuel<0", "vm.budget.poll()", pc);
  }

  /** Runs `action`, which enforces a limit, if `condition` holds before the instruction at `pc`. */
  check(condition: string, action: string, pc = this.step.pc): string {
    return `${this.shorten()}if(${condition}){${this.expose(pc)}${action};t=null;if(f.stale)break run}`;
  }

  /** Makes the frame what the interpreter would have. */
  private expose(pc = this.step.pc): string {
    return `${this.save()}f.pc=${pc};`;
  }

  private shorten(): string {
    if (members(this.unsaved & this.step.live).length <= MAX_UNSAVED) return "";
    const text = this.save();
    this.unsaved = 0n;
    return text;
  }
}
