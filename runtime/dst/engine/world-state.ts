import { Effect } from "../../world/effect.js";
import { MultiMap } from "../../world/multi-map.js";
import type { Entity } from "./entity.js";
import type { World } from "./world.js";

export type StateHandler<Watcher = never, Value = never> = (watcher: Watcher, value: Value) => unknown;

class Watch extends Effect {
  constructor(
    private readonly watches: MultiMap<string, Watch>,
    readonly watcher: object,
    readonly variable: string,
    fn: StateHandler,
  ) {
    super("world-state watch", variable, fn);
    watches.add(variable, this);
  }

  protected unregister(): void {
    this.watches.delete(this.variable, this);
  }
}

/** The variables in `TheWorld.state`, and who watches them. */
export class WorldState {
  private readonly watches = new MultiMap<string, Watch>();

  constructor(private readonly world: World) {}

  /** Tells the watchers if the value is new. The toggle "day" also raises "startday" or "stopday". */
  set(variable: string, value: unknown, toggle?: string): void {
    const { root } = this.world;
    if (!root) throw new Error(`cannot set the world state "${variable}": there is no world entity`);
    root.state ??= Object.create(null) as Record<string, unknown>;
    if (root.state[variable] === value) return;
    root.state[variable] = value;
    this.notify(variable, value);
    if (toggle !== undefined) this.notify((value ? "start" : "stop") + toggle, undefined);
  }

  notify(variable: string, value: unknown): void {
    for (const watch of this.watches.get(variable)) {
      if (watch.paused || watch.ended) continue;
      try {
        const fn = watch.callback as StateHandler<object, unknown>;
        fn(watch.watcher, value);
      } catch (error) {
        this.world.delegate.fault(error, `a watch on the world state "${variable}"`);
      }
    }
  }

  /** The watcher is `inst` or one of its components. */
  watch(inst: Entity, watcher: object, variable: string, fn: StateHandler): Effect {
    return this.world.adopt(new Watch(this.watches, watcher, variable, fn), inst);
  }

  /** Ends the watcher's watches: all, those of one variable, or those of one function too. */
  unwatch(inst: Entity, watcher: object, variable?: string, fn?: StateHandler): void {
    for (const effect of inst.effects ?? []) {
      if (!(effect instanceof Watch) || effect.paused || effect.watcher !== watcher) continue;
      if (effect.variable !== (variable ?? effect.variable)) continue;
      if (fn === undefined || effect.callback === fn) effect.end();
    }
  }
}
