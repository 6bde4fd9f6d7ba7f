import type { Effect } from "../../../world/effect.js";
import { type EventHandler, Listener } from "../../../world/listeners.js";
import type { Entity } from "../entity.js";

/** Functions by event, and then by the entity at the other end. */
export type ListenerTable = Map<string, Map<Entity, EventHandler[]>>;

/** Listeners as they were when it was made. Deleting an entry ends those under it. */
class Grouping<Key, Value> extends Map<Key, Value> {
  readonly #groups = new Map<Key, Listener[]>();

  constructor(listeners: Listener[], keyOf: (listener: Listener) => Key, show: (group: Listener[]) => Value) {
    super();
    for (const listener of listeners) {
      const key = keyOf(listener);
      if (!this.#groups.get(key)?.push(listener)) this.#groups.set(key, [listener]);
    }
    for (const [key, group] of this.#groups) this.set(key, show(group));
  }

  override delete(key: Key): boolean {
    for (const listener of this.#groups.get(key) ?? []) listener.end();
    return super.delete(key);
  }
}

/** The tables in which the game keeps listeners, and in which mods look for those of other code. */
export function tabulate(effects: Iterable<Effect>, otherEnd: "owner" | "source"): ListenerTable | undefined {
  const listeners = [...effects].filter(
    (effect): effect is Listener => effect instanceof Listener && !effect.paused,
  );
  if (listeners.length === 0) return undefined;
  const functions = (group: Listener[]) => group.map(({ callback }) => callback as EventHandler);
  return new Grouping(
    listeners,
    ({ event }) => event,
    (group) => new Grouping(group, (listener) => listener[otherEnd] as Entity, functions),
  );
}
