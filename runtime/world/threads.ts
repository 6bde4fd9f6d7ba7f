import { type AnyFunction, declareClass } from "../declarations/declare.js";
import type { World } from "../dst/engine/world.js";
import { ticksFor } from "./clock.js";
import type { Wait } from "./delegate.js";
import { Effect } from "./effect.js";
import type { Timed, Timetable } from "./timetable.js";

/** A routine that the world resumes whenever what it waits for has come. */
export class Thread extends Effect implements Timed {
  static readonly api = declareClass<Thread>({
    name: "Task",
    doc: "A thread, from `StartThread`.",
    fields: { id: "any // What `KillThreadsWithID` finds it by." },
    methods: { SetList: "(list?: any) // Without a list, ends the thread." },
  });

  due: number | undefined;
  private readonly routine: Iterator<Wait, unknown, void>;
  private readonly timetable: Timetable;

  constructor(
    private readonly world: World,
    body: AnyFunction,
    readonly id: unknown,
    argument: unknown,
    isStatic: boolean,
  ) {
    super("thread", typeof id === "string" || typeof id === "number" ? id : "", body);
    const { scheduler } = world;
    this.routine = world.delegate.startRoutine(body, argument);
    this.timetable = isStatic ? scheduler.staticThreads : scheduler.threads;
    if (id !== undefined) scheduler.threadsById.add(id, this);
    this.wake();
  }

  SetList(list?: unknown): void {
    if (list === undefined) this.end();
  }

  /** Cuts short whatever it waits for. */
  wake(): void {
    if (!this.ended) this.timetable.set(this, this.timetable.next);
  }

  fire(): void {
    if (this.paused) {
      this.wake();
      return;
    }
    const { scheduler } = this.world;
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
  }

  private sleep(seconds: number): void {
    if (!this.ended) this.timetable.set(this, this.timetable.next - 1 + ticksFor(seconds, 0));
  }
}
