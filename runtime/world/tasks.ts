import type { AnyFunction, ClassDeclaration } from "../declarations/declare.js";
import type { Callback } from "./callback.js";
import { Effect } from "./effect.js";
import type { Entity } from "./entity.js";
import type { Timed, Timetable } from "./timetable.js";

export interface TaskPlan {
  fn: AnyFunction;
  args: unknown[];
  delay: number;
  /** Absent for a task that runs once. */
  period?: number;
  isStatic?: boolean;
}

/**
 * A timed task, from `DoTaskInTime` or `DoPeriodicTask`.
 * @luaName Periodic
 */
export class Task<E extends Entity = Entity> extends Effect implements Timed {
  declare static readonly api: ClassDeclaration;

  fn: AnyFunction;
  /** Seconds between runs. */
  period: number;
  /** Runs left; nil for no end. */
  limit: number | undefined;
  /** Gets the task, whether it ran to its end, the entity and the arguments. */
  onfinish?: Callback<[task: this, completed: boolean, inst: E, ...args: unknown[]]>;
  /** @hidden */ due: number | undefined;
  /** @hidden */ readonly args: unknown[];
  /** @hidden */ readonly isStatic: boolean;
  /** @internal What its calls run in, if the delegate has chosen that. */
  context: { run(call: () => void): void } | undefined = undefined;

  constructor(
    /** @hidden */ readonly inst: E,
    plan: TaskPlan,
  ) {
    super("task", plan.period ?? plan.delay, plan.fn);
    this.fn = plan.fn;
    this.args = plan.args;
    this.period = plan.period ?? plan.delay;
    this.limit = plan.period === undefined ? 1 : undefined;
    this.isStatic = plan.isStatic ?? false;
    this.wait(plan.delay);
  }

  /**
   * Seconds until it runs next.
   * @hidden
   */
  get remaining(): number | undefined {
    return this.due === undefined ? undefined : (this.due - this.now) * this.inst.world.clock.tickSeconds;
  }

  /** Safe to call twice, and from within the task. */
  Cancel(): void {
    if (this.ended) return;
    this.end();
    this.finish(false);
  }

  /** When it runs next; nil once it is over. */
  NextTime(): number | undefined {
    if (this.due === undefined) return undefined;
    const { clock } = this.inst.world;
    return (this.isStatic ? this.due : this.due - clock.steps + clock.ticks) * clock.tickSeconds;
  }

  /** @hidden */
  fire(): void {
    if (this.paused) {
      // A last run is put off, not lost: the pause may be taken back.
      this.wait(this.limit === 1 ? 0 : this.period);
      return;
    }
    const isLast = this.limit !== undefined && --this.limit <= 0;
    if (isLast) this.end();
    else this.wait(this.period);
    const { world } = this.inst;
    world.scheduler.cause = this.cause;
    try {
      const fn = this.fn as (...args: unknown[]) => void;
      if (this.context) this.context.run(() => fn(this.inst, ...this.args));
      else fn(this.inst, ...this.args);
      if (isLast) this.finish(true);
    } catch (error) {
      world.delegate.fault(error, isLast ? "a task" : "a periodic task");
    } finally {
      world.scheduler.cause = undefined;
    }
  }

  protected unregister(): void {
    this.timetable.clear(this);
    this.inst.world.scheduler.live--;
  }

  private finish(completed: boolean): void {
    this.onfinish?.(this, completed, this.inst, ...this.args);
  }

  private wait(seconds: number): void {
    this.timetable.set(this, this.now + this.inst.world.clock.ticksFor(seconds));
  }

  private get now(): number {
    const { clock } = this.inst.world;
    return this.isStatic ? clock.staticTicks : clock.steps;
  }

  private get timetable(): Timetable {
    const { scheduler } = this.inst.world;
    return this.isStatic ? scheduler.staticTasks : scheduler.tasks;
  }
}
