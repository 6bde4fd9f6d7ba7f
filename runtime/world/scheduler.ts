import type { AnyFunction } from "../declarations/declare.js";
import type { Entity } from "./entity.js";
import { WorldLimitError } from "./limits.js";
import { MultiMap } from "./multi-map.js";
import { Task, type TaskPlan } from "./tasks.js";
import { Thread } from "./threads.js";
import { Timetable } from "./timetable.js";
import type { World } from "./world.js";

/** Starts a world's tasks and threads, and keeps their number within the limit. */
export class Scheduler {
  readonly tasks = new Timetable();
  readonly staticTasks = new Timetable();
  readonly threads = new Timetable();
  readonly staticThreads = new Timetable();
  readonly threadsById = new MultiMap<unknown, Thread>();
  /** The thread that is running now. */
  running: Thread | undefined;
  /** @internal The cause of the task or thread that is running now. */
  cause: object | undefined = undefined;
  /** Tasks and threads that have not ended. */
  live = 0;

  constructor(
    private readonly world: World,
    private readonly limit: number,
  ) {}

  startTask<E extends Entity>(inst: E, plan: TaskPlan): Task<E> {
    this.checkLimit();
    return this.admit(this.world.create(Task<E>, inst, plan), inst);
  }

  /** A thread whose id is an entity's GUID ends with that entity. One without takes its starter's id. */
  startThread(body: AnyFunction, id?: unknown, argument?: unknown, isStatic = false): Thread {
    this.checkLimit();
    const key = id ?? this.running?.id;
    const thread = this.world.create(Thread, this.world, body, key, argument, isStatic);
    return this.admit(thread, typeof key === "number" ? this.world.entities.get(key) : undefined);
  }

  killThreads(id: unknown): void {
    for (const thread of this.threadsById.get(id)) if (!thread.paused) thread.end();
  }

  private checkLimit(): void {
    if (this.live >= this.limit) throw new WorldLimitError("tasks", this.limit);
  }

  private admit<T extends Task | Thread>(effect: T, inst: Entity | undefined): T {
    this.live++;
    this.world.adopt(effect, inst);
    return effect;
  }
}
