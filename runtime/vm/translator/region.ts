import { argBx, jumpOffset, Op, opOf } from "../opcodes.js";
import type { LocalVariable, Prototype } from "../prototype.js";
import { only, type Registers } from "./registers.js";
import { Step } from "./step.js";

interface Local extends LocalVariable {
  readonly register: Registers;
  readonly isCaptured: boolean;
}

/** The instructions of the loop that begins each round at `head`. */
export function loopExtent({ code }: Prototype, head: number): [from: number, until: number] {
  const step = new Step(code, head);
  if (step.isForHead) return [step.jump as number, step.end];
  const closes = (instruction: number, pc: number) =>
    opOf(instruction) === Op.Jump && pc + 1 + jumpOffset(instruction) === head;
  return [head, code.findLastIndex(closes) + 1];
}

/** The named locals that are in scope somewhere between two instructions. */
function localsIn({ code, children, locals }: Prototype, from: number, until: number): Local[] {
  const captures: number[][] = [];
  code.forEach((instruction, pc) => {
    if (opOf(instruction) !== Op.Closure) return;
    for (const { isRegister, index } of children[argBx(instruction)]?.upvalues ?? []) {
      if (!isRegister) continue;
      captures[index] ??= [];
      // The scope of a local function begins after its closure is made.
      captures[index].push(pc + 1);
    }
  });
  const scopes: LocalVariable[] = [];
  return locals.flatMap((local) => {
    while ((scopes.at(-1)?.until ?? Number.POSITIVE_INFINITY) <= local.from) scopes.pop();
    const register = scopes.push(local) - 1;
    if (local.until <= from || local.from >= until) return [];
    const isCaptured = captures[register]?.some((pc) => pc >= local.from && pc <= local.until) ?? false;
    return { ...local, register: only(register), isCaptured };
  });
}

/** The code of a function or of one loop: its steps in the order of the translation, and what is live at each. */
export class Region {
  readonly steps: Step[] = [];
  /** By instruction. */
  readonly positions = new Map<number | undefined, number>();
  /** From the position of a loop's first step to that after its last. */
  readonly loops = new Map<number, number>();
  private readonly locals: Local[];

  constructor(prototype: Prototype, from: number, until: number) {
    const { steps, positions } = this;
    for (let pc = from; pc < until; pc = (steps.at(-1) as Step).end) steps.push(new Step(prototype.code, pc));
    const rank = (step: Step) => (step.isForHead ? (step.jump as number) - 0.5 : step.pc);
    steps.sort((a, b) => rank(a) - rank(b));
    for (const [position, step] of steps.entries()) positions.set(step.pc, position);
    for (const [position, target] of this.edges())
      if (target <= position) this.loops.set(target, position + 1);
    this.locals = localsIn(prototype, from, until);
    this.findLiveRegisters();
  }

  /** Whether loops are entered only at their first step. The compiler's joining of jumps can spoil that. */
  get isStructured(): boolean {
    const edges = this.edges();
    return [...this.loops].every(([first, end]) =>
      edges.every(([from, to]) => to <= first || to >= end || (from >= first && from < end)),
    );
  }

  /** Outside the region, only named locals are live. */
  at(pc: number | undefined): Pick<Step, "live" | "pinned"> {
    return this.steps[this.positions.get(pc) ?? this.steps.length] ?? this.localsAt(pc);
  }

  private edges(): [number, number][] {
    const edges: [number, number][] = [];
    this.steps.forEach(({ next, jump }, position) => {
      for (const pc of [next, jump]) {
        const target = this.positions.get(pc);
        if (target !== undefined) edges.push([position, target]);
      }
    });
    return edges;
  }

  private localsAt(pc: number | undefined): Pick<Step, "live" | "pinned"> {
    const found = { live: 0n, pinned: 0n };
    if (pc === undefined) return found;
    for (const { from, until, register, isCaptured } of this.locals) {
      if (pc < from || pc >= until) continue;
      found.live |= register;
      if (isCaptured) found.pinned |= register;
    }
    return found;
  }

  /** One pass is enough, since only named locals are live from one round of a loop to the next. */
  private findLiveRegisters(): void {
    for (const step of this.steps) Object.assign(step, this.localsAt(step.pc));
    for (const step of this.steps.toReversed()) {
      const jump = this.at(step.jump);
      const next = this.at(step.next);
      const keptByNext = step.op === Op.TestSet ? -1n : ~step.writes;
      step.pins = step.writes & (step.pinned | jump.pinned | next.pinned);
      step.live |= step.reads | (jump.live & ~step.writes) | (next.live & keptByNext);
      step.pinned |= (jump.pinned & ~step.writes) | (next.pinned & keptByNext);
    }
  }
}
