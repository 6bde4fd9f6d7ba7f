import { type AnyFunction, declareClass } from "../declarations/declare.js";
import type { Entity } from "../dst/engine/entity.js";
import { FRAMES, ticksFor } from "./clock.js";
import { Effect } from "./effect.js";
import type { Timed, Timetable } from "./timetable.js";

export interface TaskPlan {
  fn: AnyFunction;
  args: unknown[];
  delay: number;
  /** Absent for a task that runs once. */
  period?: number;
  isStatic?: boolean;
}

/** A call that an entity makes later, once or again and again. */
export class Task extends Effect implements Timed {
  static readonly api = declareClass<Task>({
    name: "Periodic",
    doc: "A timed task, from `DoTaskInTime` or `DoPeriodicTask`.",
    fields: {
      fn: "function",
      period: "number // Seconds between runs.",
      limit: "number? // Runs left; nil for no end.",
      onfinish: "function? // Gets the task, whether it ran to its end, the entity and the arguments.",
    },
    methods: {
      Cancel: "() // Safe to call twice, and from within the task.",
      NextTime: "(): number? // When it runs next; nil once it is over.",
    },
  });

  fn: AnyFunction;
  period: number;
  limit: number | undefined;
  onfinish?: (task: Task, completed: boolean, inst: Entity, ...args: unknown[]) => void;
  due: number | undefined;
  readonly args: unknown[];
  readonly isStatic: boolean;
  /** @internal Makes each call, in a setting of the delegate's. */
  around: ((call: () => void) => void) | undefined = undefined;

  constructor(
    readonly inst: Entity,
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

  /** Seconds until it runs next. */
  get remaining(): number | undefined {
    return this.due === undefined ? undefined : (this.due - this.now) * FRAMES;
  }

  Cancel(): void {
    if (this.ended) return;
    this.end();
    this.finish(false);
  }

  NextTime(): number | undefined {
    if (this.due === undefined) return undefined;
    const { clock } = this.inst.world;
    return (this.isStatic ? this.due : this.due - clock.steps + clock.ticks) * FRAMES;
  }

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
      if (this.around) this.around(() => fn(this.inst, ...this.args));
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
    this.timetable.set(this, this.now + ticksFor(seconds));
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
