/** What a renderer can hear, with each event's arguments. */
export interface HostEvents<Entity> {
  entityCreated: [inst: Entity];
  /** Its prefab's function and post-inits have run. */
  entitySpawned: [inst: Entity];
  entityRemoved: [inst: Entity];
  /** Its position, rotation or scale changed. */
  entityMoved: [inst: Entity];
  /** Mods were reloaded, and the entities that they touched were rebuilt or removed. */
  reloaded: [];
}

type Arguments<Events, Name extends keyof Events> = Extract<Events[Name], unknown[]>;

export class HostEmitter<Events> {
  // The arrays are replaced, never changed, so a handler may unsubscribe while it runs.
  private readonly handlers = new Map<PropertyKey, readonly { handler: unknown }[]>();

  /** Returns a function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, handler: (...args: Arguments<Events, Name>) => void): () => void {
    const entry = { handler };
    this.handlers.set(name, [...(this.handlers.get(name) ?? []), entry]);
    return () => {
      const rest = this.handlers.get(name)?.filter((other) => other !== entry) ?? [];
      if (rest.length > 0) this.handlers.set(name, rest);
      else this.handlers.delete(name);
    };
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name] & unknown[]): void {
    if (this.handlers.size === 0) return;
    const entries = this.handlers.get(name);
    if (entries) for (const { handler } of entries) (handler as (...args: unknown[]) => void)(...args);
  }
}
