import { Component, type Lifecycle } from "../component.js";
import type { Components, Entity } from "../entity.js";
import { EntityEvents } from "./events.js";

export const componentMethods = {
  AddComponent: "(name: string): table // A repeat warns, and returns the one that is there.",
  RemoveComponent: "(name: string)",
  ReplicateComponent: "(name: string) // Builds its replica, if it has one.",
  UnreplicateComponent: "(name: string)",
  PrereplicateComponent: "(name: string) // Builds the replica, but leaves it hidden.",
  StartUpdatingComponent: "(component: table, whilePaused?: boolean)",
  StopUpdatingComponent: "(component?: table)",
  StartWallUpdatingComponent: "(component: table)",
  StopWallUpdatingComponent: "(component?: table)",
  GetComponentName: "(component: table): string",
  LongUpdate: "(dt: number)",
};

type Notice = "OnRemoveEntity" | "OnEntitySleep" | "OnEntityWake";

const NO_REPLICAS = Object.freeze({});

/** Components, their replicas and their updates. */
export abstract class EntityComponents extends EntityEvents {
  AddComponent<Name extends string>(this: Entity, name: Name): NonNullable<Components[Name]> {
    const existing = this.findIgnoringCase(name);
    if (existing) this.world.delegate.warn(`${this} already has the component "${name}"`);
    return (existing ?? this.attach(name)) as NonNullable<Components[Name]>;
  }

  RemoveComponent(this: Entity, name: string): void {
    if (!Object.keys(this.components).includes(name)) return;
    const component: Lifecycle | undefined = this.components[name];
    if (!component) return;
    this.StopUpdatingComponent(component);
    this.StopWallUpdatingComponent(component);
    delete this.components[name];
    try {
      component.OnRemoveFromEntity?.();
    } finally {
      if (component instanceof Component) for (const effect of component.effects ?? []) effect.end();
      this.world.state.unwatch(this, component);
      this.UnreplicateComponent(name);
    }
  }

  ReplicateComponent(this: Entity, name: string): void {
    // Mods look for a replica in `replica._`, where the game keeps the hidden ones too.
    this.replica._ ??= NO_REPLICAS;
    if (!this.world.delegate.hasReplica(name)) return;
    this.AddTag(`_${name}`);
    this.builtReplicas ??= new Map();
    this.replica._ = this.builtReplicas;
    const replica =
      this.builtReplicas.get(name) ?? this.world.delegate.createComponent(`${name}_replica`, this);
    this.builtReplicas.set(name, replica);
    this.replica[name] = replica;
  }

  UnreplicateComponent(this: Entity, name: string): void {
    if (this.builtReplicas?.has(name)) this.RemoveTag(`_${name}`);
  }

  PrereplicateComponent(this: Entity, name: string): void {
    this.ReplicateComponent(name);
    this.UnreplicateComponent(name);
  }

  StartUpdatingComponent(this: Entity, component: object, whilePaused?: boolean): void {
    if (this.retired) return;
    this.world.updaters.start(this, component);
    if (whilePaused) this.world.staticUpdaters.start(this, component);
  }

  StopUpdatingComponent(this: Entity, component?: object): void {
    if (!component) return;
    this.world.updaters.stop(this, component);
    this.world.staticUpdaters.stop(this, component);
  }

  StartWallUpdatingComponent(this: Entity, component: object): void {
    if (!this.retired) this.world.wallUpdaters.start(this, component);
  }

  StopWallUpdatingComponent(this: Entity, component?: object): void {
    if (component) this.world.wallUpdaters.stop(this, component);
  }

  GetComponentName(component: object): string {
    return this.listComponents().find(([, other]) => other === component)?.[0] ?? "component";
  }

  LongUpdate(this: Entity, dt: number): void {
    this.OnLongUpdate?.(this, dt);
    for (const [, component] of this.listComponents()) component.LongUpdate?.(dt);
  }

  /** Its components with their names, in the order of adding. */
  listComponents(): [string, Lifecycle][] {
    return Object.entries(this.components).filter((entry): entry is [string, object] => Boolean(entry[1]));
  }

  /** @internal Calls the method on each component that has it. One's failure stops no other. */
  tellComponents(method: Notice): void {
    for (const name of Object.keys(this.components)) {
      const component: Lifecycle | undefined = this.components[name];
      try {
        component?.[method]?.();
      } catch (error) {
        this.world.delegate.fault(error, `${method} of component "${name}"`);
      }
    }
  }

  private findIgnoringCase(name: string): object | undefined {
    for (const key in this.components) {
      if (key.length === name.length && key.toLowerCase() === name.toLowerCase()) return this.components[key];
    }
    return undefined;
  }

  private attach(this: Entity, name: string): object {
    const { delegate } = this.world;
    this.ReplicateComponent(name);
    const component = delegate.createComponent(name, this);
    this.components[name] = component;
    delegate.componentAdded(name, component, this);
    return component;
  }
}
