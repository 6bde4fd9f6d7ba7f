import type { Prototype } from "./prototype.js";
import type { Table } from "./table.js";
import type { Results, Value } from "./values.js";

export type Invoke = (...args: Value[]) => Results;

/** A captured variable: a register of its frame while that runs, and a cell of its own afterwards. */
export class Upvalue {
  /** While it is open: the next one of its frame, in a lower register. */
  below: Upvalue | undefined = undefined;

  constructor(
    public cells: Value[],
    public index: number,
  ) {}

  close(): void {
    const cell: Value[] = [undefined];
    cell[0] = this.cells[this.index];
    this.cells = cell;
    this.index = 0;
    this.below = undefined;
  }
}

const NO_UPVALUES: readonly Upvalue[] = [];

/** A function value. A native one is only its `invoke`; one written in Lua has a prototype. */
export class LuaFunction {
  /** The host's function that this stands for, or that stands for this. */
  twin: object | undefined = undefined;
  /** Names a library function whose work translated code may do itself. */
  intrinsic: string | undefined = undefined;

  constructor(
    public invoke: Invoke,
    readonly prototype: Prototype | undefined = undefined,
    public environment: Table | undefined = undefined,
    /** A native function lists here what it holds, so that the collector finds it. */
    readonly upvalues: readonly Upvalue[] = NO_UPVALUES,
  ) {}

  get type(): "function" {
    return "function";
  }
}

export type Closure = LuaFunction & { readonly prototype: Prototype; environment: Table };

export function isClosure(value: Value): value is Closure {
  return value instanceof LuaFunction && value.prototype !== undefined;
}

/** A native function that keeps `held` alive. */
export function native(invoke: Invoke, ...held: Value[]): LuaFunction {
  const upvalues = held.length > 0 ? held.map((_, index) => new Upvalue(held, index)) : NO_UPVALUES;
  return new LuaFunction(invoke, undefined, undefined, upvalues);
}
