import type { Lifecycle } from "./component.js";
import type { Entity } from "./entity.js";

/** False for a component that has stopped, and is dropped after the pass. */
type Running = Map<Lifecycle, boolean>;

/** The components that get one kind of update. */
export class Updaters {
  private readonly active = new Map<Entity, Running>();
  private readonly joining = new Map<Entity, Running>();
  private readonly stopping = new Set<Entity>();

  constructor(private readonly call: (component: Lifecycle, dt: number) => void) {}

  start(inst: Entity, component: Lifecycle): void {
    const running = this.runningOn(inst);
    if (running) running.set(component, true);
    else this.joining.set(inst, new Map([[component, true]]));
  }

  stop(inst: Entity, component: Lifecycle): void {
    const running = this.runningOn(inst);
    if (!running?.has(component)) return;
    running.set(component, false);
    this.stopping.add(inst);
  }

  has(inst: Entity, component: Lifecycle): boolean {
    return this.runningOn(inst)?.get(component) ?? false;
  }

  remove(inst: Entity): void {
    this.runningOn(inst)?.clear();
    this.active.delete(inst);
    this.joining.delete(inst);
    this.stopping.delete(inst);
  }

  /** Removes the entity, and returns a function that puts it back as it was. */
  suspend(inst: Entity): () => void {
    const list = this.active.has(inst) ? this.active : this.joining;
    const running = new Map(this.runningOn(inst));
    this.remove(inst);
    return () => {
      this.remove(inst);
      if (running.size === 0) return;
      list.set(inst, running);
      this.stopping.add(inst);
    };
  }

  run(dt: number): void {
    for (const [inst, running] of this.active) {
      for (const [component, isOn] of running) {
        if (!isOn) continue;
        try {
          this.call(component, dt);
        } catch (error) {
          const name = Object.keys(inst.components).find((key) => inst.components[key] === component);
          inst.world.delegate.fault(error, name ? `an update of component "${name}"` : "an update");
        }
      }
    }
    if (this.joining.size > 0 || this.stopping.size > 0) this.settle();
  }

  private settle(): void {
    for (const [inst, running] of this.joining) this.active.set(inst, running);
    this.joining.clear();
    for (const inst of this.stopping) {
      const running = this.active.get(inst);
      if (!running) continue;
      for (const [component, isOn] of running) if (!isOn) running.delete(component);
      if (running.size === 0) this.active.delete(inst);
    }
    this.stopping.clear();
  }

  private runningOn(inst: Entity): Running | undefined {
    return this.active.get(inst) ?? this.joining.get(inst);
  }
}
