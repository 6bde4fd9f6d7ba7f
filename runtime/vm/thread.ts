import { type Closure, type LuaFunction, Upvalue } from "./functions.js";
import type { Table } from "./table.js";
import { NOTHING, type Value } from "./values.js";

/** One active call. Frames are linked both ways and reused, so a call allocates nothing. */
export class Frame {
  /** Undefined in the frame of a native function that is calling Lua, and at the bottom of a thread. */
  closure: Closure | undefined = undefined;
  registers: Value[] = [undefined];
  /** The instruction that is running. Stored before anything that can raise or call. */
  pc = 0;
  varargs: readonly Value[] = NOTHING;
  /** What an open call or `...` leaves for the next instruction, in place of registers. */
  open: readonly Value[] = NOTHING;
  /** The one in the highest register. */
  openUpvalue: Upvalue | undefined = undefined;
  /** How many frames this one has replaced. Put back to 0 when it ends, so that a call need not. */
  tailCalls = 0;
  /** `debug` changed something under a translated function, which must leave the rest to the interpreter. */
  stale = false;
  next: Frame | undefined = undefined;
  readonly previous: Frame;
  readonly depth: number;

  constructor(previous?: Frame) {
    this.previous = previous ?? this;
    this.depth = previous === undefined ? 0 : previous.depth + 1;
  }

  reserve(count: number): void {
    while (this.registers.length < count) this.registers.push(undefined);
  }

  capture(register: number): Upvalue {
    let above: Upvalue | undefined;
    let below = this.openUpvalue;
    for (; below !== undefined && below.index > register; below = below.below) above = below;
    if (below?.index === register) return below;
    const upvalue = new Upvalue(this.registers, register);
    upvalue.below = below;
    if (above === undefined) this.openUpvalue = upvalue;
    else above.below = upvalue;
    return upvalue;
  }

  closeUpvalues(fromRegister: number): void {
    for (
      let open = this.openUpvalue;
      open !== undefined && open.index >= fromRegister;
      open = this.openUpvalue
    ) {
      this.openUpvalue = open.below;
      open.close();
    }
  }
}

export class Thread {
  status: "suspended" | "running" | "normal" | "dead" = "suspended";
  readonly bottom = new Frame();
  /** Its innermost frame, while another thread runs. */
  top = this.bottom;
  resumer: Thread | undefined = undefined;
  /** The VM's count of native calls when it was resumed. It can yield only at that count. */
  nativeDepth = 0;
  yielded: readonly Value[] = NOTHING;

  constructor(
    /** Until it first runs. */
    public body: LuaFunction | undefined,
    public globals: Table,
  ) {}

  get type(): "thread" {
    return "thread";
  }
}
