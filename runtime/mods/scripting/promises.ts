import type { Handle } from "../../bridge/handles.js";
import type { PromiseObserver } from "../../bridge/supervision.js";
import { LuaError } from "../../vm/errors.js";
import { calleeName } from "../../vm/names.js";
import { captureStack, runningOwner } from "../../vm/stack.js";
import { fromText } from "../../vm/text.js";
import type { Thread } from "../../vm/thread.js";
import type { Owner } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Faults } from "../faults/faults.js";

/** A thread that may yet wait for a promise. */
export interface Waiter {
  readonly owner: Owner | undefined;
  readonly thread: Thread;
  readonly state: "not begun" | "awaiting" | "other";
}

interface Rejection {
  readonly handle: Handle;
  readonly error: LuaError;
  /** The thread that made the call. */
  readonly thread: Thread;
}

export const reasonOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);

/** Work that follows a promise has no caller to throw to, and must not end the process. */
export function unattended(work: () => void): void {
  try {
    work();
  } catch (error) {
    console.error(error);
  }
}

/** Reports the rejections that no Lua waits for, as errors of the mod that made the call. */
export class Promises implements PromiseObserver {
  readonly waiters = new Set<Waiter>();
  /** How many calls that Lua made are still under way. */
  pending = 0;
  private rejections: Rejection[] = [];
  private readonly known = new WeakSet<object>();

  constructor(
    private readonly vm: Vm,
    private readonly faults: Faults,
  ) {}

  started(promise: Promise<unknown>, handle: Handle): void {
    const { vm } = this;
    if (this.known.has(promise)) return;
    this.known.add(promise);
    const { thread } = vm;
    const place = { stack: captureStack(vm), owner: runningOwner(vm) };
    const name = calleeName(vm.frame)?.name;
    this.pending++;
    const done = () => this.pending--;
    promise.then(done, (cause) => {
      done();
      const message = `${name ? `'${name}'` : "a call"} failed, and nothing waited for it: ${fromText(reasonOf(cause))}`;
      this.rejections.push({ handle, thread, error: Object.assign(new LuaError(message), place, { cause }) });
      unattended(() => this.report());
    });
  }

  /** A thread may start several calls before it waits for each, and one that has not begun may wait for any. */
  report(): void {
    if (this.rejections.length === 0 || this.vm.isClosed) return;
    const mayBeAwaited = ({ error, thread }: Rejection) =>
      [...this.waiters].some(({ state, ...waiter }) =>
        state === "not begun"
          ? waiter.owner === error.owner
          : state === "awaiting" && waiter.thread === thread,
      );
    const open = this.rejections.filter(({ handle }) => !handle.isTaken);
    const due = open.filter((rejection) => !mayBeAwaited(rejection));
    this.rejections = open.filter((rejection) => !due.includes(rejection));
    for (const { error } of due) this.faults.report(error, "a promise");
    this.faults.settle();
  }
}
