import { argA, argB, argC, jumpOffset, Op, opOf } from "../opcodes.js";
import { only, type Registers, span } from "./registers.js";

/** An instruction, together with the jump or extra argument that belongs to it. */
export class Step {
  readonly op: Op;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  /** The instruction after it in the code. */
  end: number;
  /** Where it goes on when it does not jump, if it ever does. */
  next: number | undefined;
  jump: number | undefined = undefined;
  reads: Registers = 0n;
  writes: Registers = 0n;
  /** Before it runs: the registers that code or `debug` may still read. */
  live: Registers = 0n;
  /** Those of them that stay in the frame, since a closure shares them or is about to. */
  pinned: Registers = 0n;
  /** Those of `writes` that go to the frame. */
  pins: Registers = 0n;

  constructor(
    code: Int32Array,
    readonly pc: number,
  ) {
    const instruction = code[pc] as number;
    this.op = opOf(instruction);
    this.a = argA(instruction);
    this.b = argB(instruction);
    this.c = argC(instruction);
    const { op, b, c } = this;
    const hasJump = (op >= Op.Equal && op <= Op.TestSet) || op === Op.IteratorCall;
    const hasArgument = op === Op.LoadFarConstant || (op === Op.SetList && c === 0);
    this.next = this.end = pc + (hasJump || hasArgument ? 2 : 1);
    if (hasJump || op === Op.Jump || op === Op.ForLoop || op === Op.ForPrepare) {
      this.jump = this.end + jumpOffset(code[this.end - 1] as number);
    }
    if (op === Op.Jump || op === Op.ForPrepare || op === Op.Return) this.next = undefined;
    if (op === Op.LoadBoolean && c !== 0) this.next = pc + 2;
    // An open list of values follows the registers below those of the instruction that made it.
    this.findRegisters(b === 0 ? argA(code[pc - 1] ?? 0) - this.a : 0);
  }

  /** It begins each round of a `for` loop, though it stands after the body. */
  get isForHead(): boolean {
    return this.op === Op.ForLoop || this.op === Op.IteratorCall;
  }

  private findRegisters(beforeOpen: number): void {
    const { op, a, b, c } = this;
    const uses = (reads: Registers, writes = 0n) => {
      this.reads = reads;
      this.writes = writes;
    };
    switch (op) {
      case Op.LoadConstant:
      case Op.LoadFarConstant:
      case Op.LoadBoolean:
      case Op.GetUpvalue:
      case Op.NewTable:
      case Op.Closure:
        uses(0n, only(a));
        break;
      case Op.LoadNil:
        uses(0n, span(a, b + 1));
        break;
      case Op.Move:
      case Op.Negate:
      case Op.Not:
      case Op.Length:
      case Op.TestSet:
        uses(only(b), only(a));
        break;
      case Op.GetGlobal:
        uses(only(c), only(a));
        break;
      case Op.Self:
        uses(only(b) | only(c), span(a, 2));
        break;
      case Op.SetUpvalue:
      case Op.Test:
        uses(only(a));
        break;
      case Op.SetTable:
        uses(only(a) | only(b) | only(c));
        break;
      case Op.SetGlobal:
      case Op.Equal:
      case Op.Less:
      case Op.LessOrEqual:
        uses(only(b) | only(c));
        break;
      case Op.Concat:
        uses(span(b, c - b + 1), only(a));
        break;
      case Op.Jump:
        break;
      case Op.Call:
      case Op.TailCall:
        uses(span(a, b || beforeOpen), span(a, Math.max(c - 1, 0)));
        break;
      case Op.Return:
        uses(span(a, b === 0 ? beforeOpen : b - 1));
        break;
      case Op.SetList:
        uses(span(a, b === 0 ? beforeOpen : b + 1));
        break;
      case Op.Vararg:
        uses(0n, span(a, Math.max(b - 1, 0)));
        break;
      case Op.ForPrepare:
        uses(span(a, 3), only(a));
        break;
      case Op.ForLoop:
        uses(span(a, 3), only(a) | only(a + 3));
        break;
      case Op.IteratorCall:
        uses(span(a, 3), span(a + 2, c + 1));
        break;
      default:
        uses(only(b) | only(c), only(a));
    }
  }
}
