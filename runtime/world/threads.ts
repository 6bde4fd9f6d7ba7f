import type { AnyFunction, ClassDeclaration } from "../declarations/declare.js";
import type { Wait } from "./delegate.js";
import { Effect } from "./effect.js";
import type { Timed, Timetable } from "./timetable.js";
import type { World } from "./world.js";

/** A thread's body. Each step gives what it waits for next. */
export type Routine = Iterator<Wait, unknown, void> & { onEnd?(): void };

/**
 * A thread, from `StartThread`. The world resumes it whenever what it waits for has come.
 * @luaName Task
 */
export class Thread extends Effect implements Timed {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  due: number | undefined;
  private readonly routine: Routine;
  private readonly timetable: Timetable;

  constructor(
    private readonly world: World,
    body: AnyFunction,
    /** What `KillThreadsWithID` finds it by. */
    readonly id: unknown,
    argument: unknown,
    isStatic: boolean,
  ) {
    super("thread", typeof id === "string" || typeof id === "number" ? id : "", body);
    const { scheduler } = world;
    this.routine = world.delegate.startRoutine(body, argument, this);
    this.timetable = isStatic ? scheduler.staticThreads : scheduler.threads;
    if (id !== undefined) scheduler.threadsById.add(id, this);
    this.wake();
  }

  /** Without a list, ends the thread. */
  SetList(list?: unknown): void {
    if (list === undefined) this.end();
  }

  /**
   * Cuts short whatever it waits for.
   * @hidden
   */
  wake(): void {
    if (!this.ended) this.timetable.set(this, this.timetable.next);
  }

  /** @hidden */
  fire(): void {
    if (this.paused) {
      this.wake();
      return;
    }
    const { scheduler } = this.world;
    // It may be fired ahead of its tick.
    this.timetable.clear(this);
    scheduler.running = this;
    scheduler.cause = this.cause;
    try {
      const step = this.routine.next();
      if (step.done) this.end();
      else if (step.value !== "hibernate") this.sleep(step.value ?? 0);
    } catch (error) {
      this.end();
      this.world.delegate.fault(error, "a thread");
    } finally {
      scheduler.running = scheduler.cause = undefined;
    }
  }

  protected unregister(): void {
    this.timetable.clear(this);
    this.world.scheduler.threadsById.delete(this.id, this);
    this.world.scheduler.live--;
    this.routine.onEnd?.();
  }

  private sleep(seconds: number): void {
    if (!this.ended)
      this.timetable.set(this, this.timetable.next - 1 + this.world.clock.ticksFor(seconds, 0));
  }
}
