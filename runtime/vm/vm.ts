import { Budget, type TimeSetting } from "./budget.js";
import { Collector } from "./collector.js";
import { compile } from "./compile.js";
import { FatalError, LUA_ERROR, LuaError } from "./errors.js";
import { type Closure, type Invoke, LuaFunction, type Upvalue } from "./functions.js";
import { Heap, SIZES } from "./heap.js";
import { interpret } from "./interpreter.js";
import { type Limits, overLimit } from "./limits.js";
import { isCalling } from "./names.js";
import { callValue } from "./operations.js";
import type { Chunk, Prototype } from "./prototype.js";
import { captureStack, where } from "./stack.js";
import { Table } from "./table.js";
import { fromText } from "./text.js";
import { Frame, Thread } from "./thread.js";
import { Translator } from "./translator/translator.js";
import {
  NOTHING,
  type Owner,
  type Results,
  type TypeName,
  typeName,
  Userdata,
  type Value,
} from "./values.js";

/** As in C Lua. Each of these nests the JS stack. */
const MAX_NATIVE_DEPTH = 200;
/** Words of the JS stack that translated functions may take, and what each takes beside its registers. */
const STACK_WORDS = 25_000;
export const WORDS_PER_CALL = 40;

/** One Lua state. */
export class Vm {
  /** The one whose Lua, or whose `within`, is innermost. */
  static running: Vm | undefined = undefined;

  readonly heap = new Heap();
  readonly globals = new Table(this.heap);
  /** `package.loaded`. */
  readonly loaded = new Table(this.heap);
  readonly typeMetatables: Partial<Record<TypeName, Table>> = {};
  readonly mainThread = new Thread(undefined, this.globals);
  readonly budget = new Budget(this);
  readonly collector = new Collector(this);
  readonly translator = new Translator(this);
  thread = this.mainThread;
  /** The innermost frame. An error leaves it where it was, until whoever catches the error unwinds. */
  frame: Frame = this.mainThread.bottom;
  nativeDepth = 0;
  /** What the threads that are waiting for this one have left of `STACK_WORDS`. */
  stackWords = STACK_WORDS;
  /** Steps until the limits are next checked. */
  fuel = 0;
  /** While set, the interpreter calls it before each instruction. */
  tracer: ((frame: Frame) => void) | undefined = undefined;
  /** The `invoke` of a closure that the interpreter runs. */
  readonly interpreted: Invoke;
  /** Its host has disposed of it. */
  isClosed = false;
  private readonly addresses = new WeakMap<object, number>();
  private addressCount = 0;

  constructor(readonly limits: Limits) {
    const vm = this;
    this.interpreted = function (this: Closure, ...args) {
      return vm.translator.takesCall(this, args.length) ? this.invoke(...args) : interpret(vm, this, args);
    };
    this.heap.allowance = limits.memory;
    this.mainThread.status = "running";
  }

  /** For the operators, which the interpreter imports. Takes more arguments than can be spread. */
  interpret(closure: Closure, args: readonly Value[]): Results {
    return interpret(this, closure, args);
  }

  table(fields: Record<string, Value> = {}): Table {
    const table = new Table(this.heap);
    for (const key of Object.keys(fields)) table.store(key, fields[key]);
    return table;
  }

  list(values: readonly Value[]): Table {
    const table = new Table(this.heap);
    table.setList(0, values);
    return table;
  }

  load(chunk: Chunk, environment: Table = this.thread.globals): Closure {
    return this.closure(compile(this, chunk), environment, []);
  }

  closure(prototype: Prototype, environment: Table, upvalues: readonly Upvalue[]): Closure {
    this.heap.allowance -= SIZES.closure + SIZES.upvalue * upvalues.length;
    const invoke = prototype.translation ?? this.interpreted;
    return new LuaFunction(invoke, prototype, environment, upvalues) as Closure;
  }

  metatableOf(value: Value): Table | undefined {
    const hasOwn = value instanceof Table || value instanceof Userdata;
    return hasOwn ? value.metatable : this.typeMetatables[typeName(value)];
  }

  /** What `tostring` shows of an object: the same in every run. */
  addressOf(value: object): string {
    const address = this.addresses.get(value) ?? 0x1000000 + 64 * this.addressCount++;
    this.addresses.set(value, address);
    return `0x${address.toString(16).padStart(8, "0")}`;
  }

  /** Calls from a native function, which is then a level of the stack and cannot be yielded across. */
  call(callee: Value, args: readonly Value[] = NOTHING): Results {
    const below = this.frame;
    this.nest();
    const marker = below.next ?? this.extendStack();
    marker.closure = undefined;
    this.frame = marker;
    const results = callValue(this, callee, args);
    this.frame = below;
    this.nativeDepth--;
    return results;
  }

  /** The one protected way in: runs `action` as `owner`, on a clock of its own. Throws only `LuaError`s. */
  enter<T>(owner: Owner | undefined, setting: TimeSetting, action: () => T): T {
    const { frame, nativeDepth, heap, budget } = this;
    const outer = heap.owner;
    const { running } = Vm;
    heap.owner = owner;
    Vm.running = this;
    const depth = budget.open(owner, setting);
    try {
      return action();
    } catch (thrown) {
      const error = this.caught(thrown);
      error.stack ??= captureStack(this);
      error.owner ??= owner;
      this.unwind(frame, nativeDepth);
      throw error;
    } finally {
      budget.depth = depth;
      heap.owner = outer;
      Vm.running = running;
    }
  }

  /** Runs the host's work as the running VM, without entering Lua. */
  within<T>(work: () => T): T {
    const { running } = Vm;
    Vm.running = this;
    try {
      return work();
    } finally {
      Vm.running = running;
    }
  }

  /** Whatever was thrown, as Lua sees it. Call it before unwinding. */
  caught(thrown: unknown): LuaError {
    // The JS stack may have overflowed between a tail call and its callee.
    if (this.frame.next) this.frame.next.tailCalls = 0;
    if (thrown instanceof LuaError) return thrown;
    const carried = (thrown as { [LUA_ERROR]?: LuaError } | undefined)?.[LUA_ERROR];
    if (carried) return carried;
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    const overflowed = thrown instanceof Error && /call stack size|too much recursion/.test(message);
    const error = this.error(overflowed ? "stack overflow" : fromText(message));
    if (overflowed) error.limit = "callDepth";
    else error.cause = thrown;
    return error;
  }

  /** Whether the error must go on unwinding, whoever would catch it here. */
  isFatal(error: LuaError): boolean {
    return error instanceof FatalError && error.entryDepth < this.budget.depth;
  }

  unwind(to: Frame, nativeDepth: number): void {
    for (let frame = this.frame; frame.depth > to.depth; frame = frame.previous) {
      frame.closeUpvalues(0);
      frame.tailCalls = 0;
    }
    this.frame = to;
    this.nativeDepth = nativeDepth;
  }

  /** An error of a native function, at its caller's position. */
  error(message: string): LuaError {
    const error = new LuaError(where(this, 1) + message);
    error.fromNative = true;
    return error;
  }

  nest(): void {
    if (++this.nativeDepth <= MAX_NATIVE_DEPTH) return;
    const error = new LuaError(`${isCalling(this.frame) ? "" : where(this, 1)}C stack overflow`);
    error.limit = "callDepth";
    throw error;
  }

  /** Whether translated code, which nests the JS stack and calls no tracer, may run at this depth. */
  hasRoom(depth: number, registers: number): boolean {
    return depth * (registers + WORDS_PER_CALL) < this.stackWords && this.tracer === undefined;
  }

  /** Makes the frame above the innermost one. Frames are kept, so this is where their depth is checked. */
  extendStack(): Frame {
    if (this.frame.depth >= this.limits.callDepth) {
      const error = new LuaError(`${where(this, 1)}stack overflow`);
      error.limit = "callDepth";
      throw error;
    }
    this.heap.allowance -= SIZES.frame;
    this.frame.next = new Frame(this.frame);
    return this.frame.next;
  }

  /** Counts work, in steps of about one loop iteration. Whatever loops must call this. */
  spend(steps: number): void {
    this.fuel -= steps;
    if (this.fuel < 0) this.budget.poll();
  }

  allocate(bytes: number): void {
    this.heap.allowance -= bytes;
    if (this.heap.allowance < 0) this.collector.relieve(bytes);
  }

  /** Call it before making a string of this length. */
  allocateString(length: number): void {
    if (length > this.limits.stringLength) {
      throw this.budget.fatal(overLimit("string is too long", "stringLength", this.limits), "stringLength");
    }
    this.allocate(SIZES.string + length);
    if (length > 1024) this.spend(length >> 10);
  }
}
