import type { Effect } from "../../../world/effect.js";
import { type EventHandler, Listener, listen, stopListening } from "../../../world/listeners.js";
import { Task } from "../../../world/tasks.js";
import type { Thread } from "../../../world/threads.js";
import type { Entity } from "../entity.js";
import type { StateHandler } from "../world-state.js";
import { type ListenerTable, tabulate } from "./listener-tables.js";
import { EntityTags } from "./tags.js";

export const eventFields = {
  event_listeners:
    "table? // A copy: functions by event and listening entity. Clearing an entry removes them.",
  event_listening: "table? // Likewise, by event and source.",
  pendingtasks: "Map<Periodic, boolean>? // A copy.",
};

export const eventMethods = {
  ListenForEvent:
    "(event: string, fn: function, source?: EntityScript) // `fn` gets the source and the data.",
  RemoveEventCallback: "(event: string, fn: function, source?: EntityScript)",
  RemoveAllEventCallbacks: "() // Those that it has, and those on it.",
  PushEvent: "(event: string, data?: any)",
  PushEventImmediate: "(event: string, data?: any) // The state graph handles it at once, too.",
  PushEventInTime: "(delay: number, event: string, data?: any): Periodic",
  WatchWorldState: "(variable: string, fn: function) // `fn` gets the entity and the value.",
  StopWatchingWorldState: "(variable: string, fn?: function)",
  StopAllWatchingWorldStates: "()",
  DoTaskInTime:
    "(delay?: number, fn: function, ...args: any): Periodic // `fn` gets the entity, then `args`.",
  DoPeriodicTask: "(period?: number, fn: function, first?: number, ...args: any): Periodic",
  DoStaticTaskInTime: "(delay?: number, fn: function, ...args: any): Periodic // Runs while paused, too.",
  DoStaticPeriodicTask: "(period?: number, fn: function, first?: number, ...args: any): Periodic",
  CancelAllPendingTasks: "()",
  StartThread: "(fn: function): Task",
  KillTasks: "() // Ends its threads, not its timed tasks.",
};

type TaskBody<Args extends unknown[]> = (inst: Entity, ...args: Args) => unknown;

const pushEvent = (inst: Entity, event: string, data: unknown): void => inst.PushEvent(event, data);

/** Events, world-state watches, tasks and threads. */
export abstract class EntityEvents extends EntityTags {
  get event_listeners(): ListenerTable | undefined {
    return tabulate(this.listeners?.all() ?? [], "owner");
  }

  get event_listening(): ListenerTable | undefined {
    return tabulate(this.effects ?? [], "source");
  }

  get pendingtasks(): Set<Effect> | undefined {
    const tasks = [...(this.effects ?? [])].filter((effect) => effect instanceof Task && !effect.paused);
    return tasks.length > 0 ? new Set(tasks) : undefined;
  }

  ListenForEvent<Data>(this: Entity, event: string, fn: EventHandler<Data>, source?: Entity): void {
    listen(this, event, fn, source);
  }

  RemoveEventCallback(this: Entity, event: string, fn: EventHandler, source?: Entity): void {
    stopListening(this, event, fn, source);
  }

  RemoveAllEventCallbacks(): void {
    for (const effect of [...(this.effects ?? []), ...(this.listeners?.all() ?? [])]) {
      if (effect instanceof Listener && !effect.paused) effect.end();
    }
  }

  PushEvent(event: string, data?: unknown): void {
    if (this.listeners) for (const listener of this.listeners.get(event)) listener.hear(data);
    this.sg?.PushEvent?.(event, data);
    this.brain?.PushEvent?.(event, data);
  }

  PushEventImmediate(event: string, data?: unknown): void {
    if (this.listeners) for (const listener of this.listeners.get(event)) listener.hear(data);
    this.sg?.HandleEvent?.(event, data);
    this.brain?.PushEvent?.(event, data);
  }

  PushEventInTime(this: Entity, delay: number, event: string, data?: unknown): Task {
    return this.DoTaskInTime(delay, pushEvent, event, data);
  }

  WatchWorldState<Value>(this: Entity, variable: string, fn: StateHandler<Entity, Value>): void {
    this.world.state.watch(this, this, variable, fn);
  }

  StopWatchingWorldState(this: Entity, variable: string, fn?: StateHandler): void {
    this.world.state.unwatch(this, this, variable, fn);
  }

  StopAllWatchingWorldStates(this: Entity): void {
    this.world.state.unwatch(this, this);
  }

  DoTaskInTime<Args extends unknown[]>(this: Entity, delay = 0, fn: TaskBody<Args>, ...args: Args): Task {
    return this.world.scheduler.startTask(this, { fn, args, delay });
  }

  DoPeriodicTask<Args extends unknown[]>(
    this: Entity,
    period = 0,
    fn: TaskBody<Args>,
    first?: number,
    ...args: Args
  ): Task {
    return this.world.scheduler.startTask(this, { fn, args, delay: first ?? period, period });
  }

  DoStaticTaskInTime<Args extends unknown[]>(
    this: Entity,
    delay = 0,
    fn: TaskBody<Args>,
    ...args: Args
  ): Task {
    return this.world.scheduler.startTask(this, { fn, args, delay, isStatic: true });
  }

  DoStaticPeriodicTask<Args extends unknown[]>(
    this: Entity,
    period = 0,
    fn: TaskBody<Args>,
    first?: number,
    ...args: Args
  ): Task {
    return this.world.scheduler.startTask(this, { fn, args, delay: first ?? period, period, isStatic: true });
  }

  CancelAllPendingTasks(): void {
    for (const effect of [...(this.effects ?? [])])
      if (effect instanceof Task && !effect.paused) effect.Cancel();
  }

  StartThread(fn: () => unknown): Thread {
    return this.world.scheduler.startThread(fn, this.GUID);
  }

  KillTasks(): void {
    this.world.scheduler.killThreads(this.GUID);
  }
}
