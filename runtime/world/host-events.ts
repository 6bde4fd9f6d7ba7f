import type { Entity } from "../dst/engine/entity.js";

/** What a renderer can hear, with each event's arguments. Other layers add theirs by `declare module`. */
export interface HostEvents {
  entityCreated: [inst: Entity];
  /** Its prefab's function and post-inits have run. */
  entitySpawned: [inst: Entity];
  entityRemoved: [inst: Entity];
  /** Its position, rotation or scale changed. */
  entityMoved: [inst: Entity];
  /** Its visibility, or the state of a part such as `AnimState` or `Light`, changed. */
  appearance: [inst: Entity];
  animation: [inst: Entity, animation: string, loop: boolean];
  sound: [inst: Entity, path: string, name: string | undefined, volume: number];
  soundStopped: [inst: Entity, name: string];
  tileChanged: [x: number, y: number, tile: number];
  announcement: [text: string];
  /** Mods were reloaded, and the entities that they touched were rebuilt or removed. */
  reloaded: [];
}

type Handler<Name extends keyof HostEvents> = (...args: HostEvents[Name]) => void;

export class HostEmitter {
  // The arrays are replaced, never changed, so a handler may unsubscribe while it runs.
  private readonly handlers = new Map<keyof HostEvents, readonly { handler: unknown }[]>();

  /** Returns a function that unsubscribes. */
  on<Name extends keyof HostEvents>(name: Name, handler: Handler<Name>): () => void {
    const entry = { handler };
    this.handlers.set(name, [...(this.handlers.get(name) ?? []), entry]);
    return () => {
      const rest = this.handlers.get(name)?.filter((other) => other !== entry) ?? [];
      if (rest.length > 0) this.handlers.set(name, rest);
      else this.handlers.delete(name);
    };
  }

  emit<Name extends keyof HostEvents>(name: Name, ...args: HostEvents[Name]): void {
    if (this.handlers.size === 0) return;
    const entries = this.handlers.get(name);
    if (entries) for (const { handler } of entries) (handler as Handler<Name>)(...args);
  }
}
