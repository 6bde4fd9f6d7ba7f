import { type Closure, LuaFunction } from "../functions.js";
import { isCalling } from "../names.js";
import { argA, jumpOffset, Op, opOf } from "../opcodes.js";
import type { Frame, Thread } from "../thread.js";
import type { Owner, Value } from "../values.js";
import type { Vm } from "../vm.js";

const MASK_LETTERS = { call: "c", return: "r", "tail return": "r", line: "l", count: "" };

/** What `debug.sethook` set on one thread. */
export class Hook {
  untilCount: number;
  /** The instruction that ran last. */
  depth = -1;
  pc = -1;
  jumpedBack = false;
  /** The depths of the frames that are waiting for a native function. */
  readonly nativeCallers = new Set<number>();

  constructor(
    readonly listener: LuaFunction,
    readonly mask: string,
    readonly count: number,
    readonly owner: Owner | undefined,
  ) {
    this.untilCount = count;
  }
}

/** Works out 5.1's hook events from the instructions that run. Limits do not depend on hooks. */
export class Hooks {
  private readonly byThread = new Map<Thread, Hook>();
  private isInHook = false;

  constructor(private readonly vm: Vm) {
    vm.collector.roots.push(this.byThread);
  }

  get(thread: Thread): Hook | undefined {
    return this.byThread.get(thread);
  }

  set(thread: Thread, hook: Hook | undefined): void {
    const { vm, byThread } = this;
    vm.spend(byThread.size + vm.frame.depth);
    for (const known of byThread.keys())
      if (known === thread || known.status === "dead") byThread.delete(known);
    if (hook) {
      byThread.set(thread, hook);
      hook.nativeCallers.add((thread === vm.thread ? vm.frame : thread.top).depth);
      for (let running: Thread | undefined = vm.thread; running; running = running.resumer) {
        const top = running === vm.thread ? vm.frame : running.top;
        for (let frame = top; frame.depth > 0; frame = frame.previous) frame.stale = true;
      }
    }
    vm.tracer = byThread.size > 0 ? this.trace : undefined;
  }

  private readonly trace = (frame: Frame): void => {
    const { vm } = this;
    const hook = this.byThread.get(vm.thread);
    // All mods share the main thread, and one mod's hook must not stop or slow the others.
    if (!hook || this.isInHook || hook.owner !== vm.heap.owner) return;
    const { pc, depth } = frame;
    const { code, lines } = (frame.closure as Closure).prototype;
    const instruction = code[pc] as number;
    const op = opOf(instruction);
    const isSameFrame = hook.depth === depth;
    const jumpedBack = isSameFrame && hook.jumpedBack;
    const isEntering = pc === 0 && !jumpedBack;
    const previousPc = isSameFrame ? hook.pc : pc - 1;
    hook.depth = depth;
    hook.pc = pc;
    const isJump = op === Op.Jump || op === Op.ForLoop || op === Op.IteratorLoop;
    hook.jumpedBack = isJump && jumpOffset(instruction) < 0;

    if (hook.nativeCallers.delete(depth) && !isEntering) {
      // The native function's name is read from the call.
      frame.pc = previousPc;
      this.fire("return", undefined, true);
      frame.pc = pc;
    }
    if (isEntering) this.fire("call");
    if (hook.count > 0 && --hook.untilCount === 0) {
      hook.untilCount = hook.count;
      this.fire("count");
    }
    if (isEntering || pc <= previousPc || lines[pc] !== lines[previousPc]) this.fire("line", lines[pc]);
    if (op === Op.Return) {
      this.fire("return");
      for (let lost = 0; lost < frame.tailCalls; lost++) this.fire("tail return");
    }
    const callee = isCalling(frame) ? frame.registers[argA(instruction)] : undefined;
    if (callee instanceof LuaFunction && !callee.prototype) {
      hook.nativeCallers.add(depth);
      this.fire("call", undefined, true);
    }
  };

  /** An earlier event may have changed the hook. With `isInNative`, a native function is a level of the stack. */
  private fire(event: keyof typeof MASK_LETTERS, line?: Value, isInNative = false): void {
    const { vm } = this;
    const hook = this.byThread.get(vm.thread);
    vm.spend(1);
    if (!hook?.mask.includes(MASK_LETTERS[event])) return;
    this.isInHook = true;
    try {
      vm.nest();
      if (isInNative) vm.call(hook.listener, [event, line]);
      else hook.listener.invoke(event, line);
      vm.nativeDepth--;
    } finally {
      this.isInHook = false;
    }
  }
}
