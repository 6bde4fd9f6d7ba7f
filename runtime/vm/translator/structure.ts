import { argA, Op } from "../opcodes.js";
import { call, returning } from "./calls.js";
import { forLoop, forPrepare, iteratorLoop } from "./loops.js";
import type { Step } from "./step.js";
import { getTable, length, setList, setTable } from "./tables.js";
import { comparison, truthy, value } from "./values.js";
import type { Knowledge, Writer } from "./writer.js";

/** Turns jumps into JavaScript's own loops and blocks: `continue` goes back, and `break` forward. */
export class Structure {
  /** By position: what holds on every way there that has been written. */
  private readonly arrivals = new Map<number, Knowledge>([[0, { unsaved: 0n, numbers: 0n }]]);
  /** The positions that a `break` leads to. */
  private readonly labelled = new Set<number>();
  private position = 0;
  /** Where the innermost loop ends. */
  private until = 0;

  constructor(private readonly w: Writer) {}

  /** The steps between two positions. With `isLoop`, they are one loop, which has been opened. */
  sequence(from: number, until: number, isLoop = false): string {
    const { w } = this;
    const { steps, loops } = w.region;
    let text = "";
    for (let position = from; position < until; ) {
      const isOpened = isLoop && position === from;
      const loopEnd = isOpened ? undefined : loops.get(position);
      const knowledge = this.arrivals.get(position);
      if (!isOpened && this.labelled.has(position)) text = `b${position}:{${text}}`;
      if (knowledge) {
        Object.assign(w, knowledge, { step: steps[position] });
        Object.assign(this, { position, until });
        text += loopEnd === undefined ? `${this.step(w.step)}\n` : this.loop(position, loopEnd);
      }
      position = loopEnd ?? position + 1;
    }
    return text;
  }

  /** What the loop never writes is saved before it, and not in every round. */
  private loop(from: number, until: number): string {
    const { w } = this;
    const written = w.region.steps.slice(from, until).reduce((all, step) => all | step.writes, 0n);
    w.unsaved &= ~written;
    const saves = w.save();
    this.arrivals.set(from, { unsaved: written, numbers: w.numbers & ~written });
    return `${saves}l${from}:for(;;){${this.sequence(from, until, true)}}`;
  }

  private step(step: Step): string {
    const { w } = this;
    const { op, a, b, c } = step;
    switch (op) {
      case Op.Jump:
        return this.jump();
      case Op.ForPrepare:
        return forPrepare(w) + this.goTo(step.jump);
      case Op.ForLoop:
      case Op.IteratorCall: {
        const [text, goesOn, enter] = op === Op.ForLoop ? forLoop(w) : iteratorLoop(w);
        return `${text}if(!(${goesOn})){${this.goTo(step.next, false)}}${enter()}${this.goTo(step.jump)}`;
      }
      case Op.Equal:
      case Op.Less:
      case Op.LessOrEqual: {
        const [text, holds] = comparison(w);
        return text + this.branch(holds, a !== 0);
      }
      case Op.Test:
        return this.branch(truthy(w.read(a)), c !== 0);
      case Op.TestSet:
        return this.branch(truthy(w.read(b)), c !== 0, () => w.write(a, w.read(b), w.isNumber(b)));
      case Op.Return:
        return returning(w);
      default:
        return this.plainStep(op) + this.goTo(step.next);
    }
  }

  private plainStep(op: Op): string {
    const { w } = this;
    if (op === Op.GetGlobal || op === Op.GetTable || op === Op.Self) return getTable(w);
    if (op === Op.SetGlobal || op === Op.SetTable) return setTable(w);
    if (op === Op.Call || op === Op.TailCall) return call(w);
    if (op === Op.Length) return length(w);
    return op === Op.SetList ? setList(w) : value(w);
  }

  private branch(condition: string, jumpsIf: boolean, before = () => ""): string {
    const { w } = this;
    const { unsaved, numbers } = w;
    const taken = before() + this.jump(false);
    Object.assign(w, { unsaved, numbers });
    return `if(${jumpsIf ? condition : `!(${condition})`}){${taken}}${this.goTo(w.step.next)}`;
  }

  /** The jump with which the step ends. */
  private jump(mayFall = true): string {
    const { w } = this;
    const { end, jump } = w.step;
    const closesFrom = argA(w.prototype.code[end - 1] as number) - 1;
    const poll = (jump as number) < end ? w.spend(end - 1) : "";
    return poll + (closesFrom < 0 ? "" : `f.closeUpvalues(${closesFrom});`) + this.goTo(jump, mayFall);
  }

  private goTo(pc: number | undefined, mayFall = true): string {
    const { w, arrivals, position } = this;
    const target = w.region.positions.get(pc);
    if (target === undefined) return `${w.save(w.region.at(pc))}f.pc=${pc};return null;`;
    if (target <= position) return `continue l${target};`;
    const { unsaved, numbers } = arrivals.get(target) ?? w;
    arrivals.set(target, { unsaved: unsaved | w.unsaved, numbers: numbers & w.numbers });
    if (mayFall && target === position + 1 && target < this.until) return "";
    this.labelled.add(target);
    return `break b${target};`;
  }
}
