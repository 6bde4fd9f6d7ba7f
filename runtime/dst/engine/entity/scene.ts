import type { Entity } from "../entity.js";
import { EntityNames } from "./names.js";

export const sceneMethods = {
  IsValid: "(): boolean // False once it has been removed.",
  IsAsleep: "(): boolean",
  IsInLimbo: "(): boolean",
  IsInLight: "(): boolean",
  Show: "()",
  Hide: "()",
  RemoveFromScene: "() // Into limbo. Its tasks and updates carry on.",
  ReturnToScene: "()",
  AddChild: "(child: EntityScript) // The child's position is then local to this entity.",
  RemoveChild: "(child: EntityScript)",
  SpawnChild: "(prefab: string): EntityScript?",
};

/** Its presence in the world: visibility, limbo and parents. */
export abstract class EntityScene extends EntityNames {
  IsValid(): boolean {
    return !this.retired;
  }

  IsAsleep(): boolean {
    return this.asleep === true;
  }

  IsInLimbo(): boolean {
    return this.inlimbo;
  }

  IsInLight(): boolean {
    if (this.LightWatcher) return this.LightWatcher.IsInLight();
    return this.world.sim.GetLightAtPoint(...this.GetPosition().Get()) > 0.1;
  }

  Show(this: Entity): void {
    this.entity.Show();
  }

  Hide(this: Entity): void {
    this.entity.Hide();
  }

  RemoveFromScene(this: Entity): void {
    this.AddTag("INLIMBO");
    this.inlimbo = true;
    this.Hide();
    this.stopThinking();
    this.refreshParts();
    this.PushEvent("enterlimbo");
  }

  ReturnToScene(this: Entity): void {
    this.RemoveTag("INLIMBO");
    this.inlimbo = false;
    this.Show();
    this.refreshParts();
    if (!this.asleep) this.startThinking();
    this.PushEvent("exitlimbo");
  }

  AddChild(this: Entity, child: Entity): void {
    if (child.parent !== this) child.parent?.RemoveChild?.(child);
    child.entity.SetParent(this.entity);
    child.parent = this;
    this.children ??= new Map();
    this.children.set(child, true);
  }

  RemoveChild(child: Entity): void {
    child.parent = undefined;
    this.children?.delete(child);
    child.entity.SetParent(undefined);
  }

  SpawnChild(this: Entity, prefab: string): Entity | undefined {
    const child = this.world.spawn(prefab);
    if (child) this.AddChild(child);
    return child;
  }

  /** @internal */
  stopThinking(): void {
    if (this.brain) this.world.guard("stopping a brain", () => this.brain?.Stop?.());
    if (this.sg) this.world.guard("stopping a state graph", () => this.sg?.Stop?.());
  }

  /** @internal */
  startThinking(this: Entity): void {
    this.startBrain();
    if (this.sg) this.world.guard("starting a state graph", () => this.sg?.Start?.());
  }

  /** @internal Starts its brain, making one from `brainfn` if need be. */
  startBrain(this: Entity): void {
    if (!(this.brain || this.brainfn) || this.inlimbo || this.retired || this.brainStops?.size) return;
    this.world.guard(`starting the brain of ${this}`, () => {
      const { AttachBrain } = this.world.globals as { AttachBrain?: (inst: Entity) => void };
      if (!this.brain) AttachBrain?.(this);
      this.brain?.Start?.();
    });
  }

  /** @internal Has the parts that act by themselves start or stop, to suit the entity's state. */
  refreshParts(): void {
    this.AnimState?.refresh();
    this.Physics?.refresh();
    this.Follower?.refresh();
    this.LightWatcher?.refresh();
  }
}
