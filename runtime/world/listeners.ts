import { Effect } from "./effect.js";
import type { Entity } from "./entity.js";
import { MultiMap } from "./multi-map.js";

export type EventHandler<Data = never, Source = never> = (source: Source, data: Data) => unknown;

/** One entity's interest in an event of another, or of itself. */
export class Listener extends Effect {
  constructor(
    readonly owner: Entity,
    readonly source: Entity,
    readonly event: string,
    fn: EventHandler,
  ) {
    super("listener", event, fn);
    source.listeners ??= new MultiMap();
    source.listeners.add(event, this);
  }

  hear(data: unknown): void {
    if (this.paused) return;
    try {
      const fn = this.callback as EventHandler<unknown, Entity>;
      fn(this.source, data);
    } catch (error) {
      this.source.world.delegate.fault(error, `a listener for "${this.event}"`);
    }
  }

  protected unregister(): void {
    this.source.listeners?.delete(this.event, this);
  }
}

export function listen(owner: Entity, event: string, fn: EventHandler, source = owner): Listener {
  return owner.world.adopt(new Listener(owner, source, event, fn), owner);
}

export function stopListening(owner: Entity, event: string, fn: EventHandler, source = owner): void {
  const { effects } = owner;
  const { listeners } = source;
  if (!effects || !listeners) return;
  // Either side may be huge: the world hears, and is heard by, many.
  const candidates = effects.size <= listeners.count(event) ? effects : listeners.get(event);
  for (const effect of candidates) {
    if (!(effect instanceof Listener) || effect.paused || effect.callback !== fn) continue;
    if (effect.owner === owner && effect.source === source && effect.event === event) effect.end();
  }
}
