import type { Entity, NewEntities } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    teleporter?: Teleporter;
  }
}

/** Sends whoever enters to its target. */
export class Teleporter extends TaggedComponent {
  declare targetTeleporter?: Entity;
  declare enabled: boolean;
  offset = 2;
  onActivate?: Callback<[traveller: Entity]>;
  onActivateByOther?: Callback<[source: Entity, traveller: Entity]>;

  static {
    TaggedComponent.watch(Teleporter, "targetTeleporter", "enabled");
  }

  constructor(inst: Entity) {
    super(inst);
    this.enabled = true;
  }

  Target(value?: Entity): void {
    this.targetTeleporter = value;
  }

  SetEnabled(value = false): void {
    this.enabled = value;
  }

  GetTarget(): Entity | undefined {
    return this.targetTeleporter;
  }

  IsActive(): boolean {
    return Boolean(this.enabled && this.targetTeleporter?.IsValid());
  }

  Activate(traveller: Entity): boolean {
    const { inst, targetTeleporter: target } = this;
    if (!target || !this.IsActive()) return false;
    this.onActivate?.(inst, traveller);
    target.components.teleporter?.onActivateByOther?.(target, inst, traveller);
    for (const member of [traveller, ...(traveller.components.leader?.followers.keys() ?? [])])
      this.Teleport(member);
    target.PushEvent("doneteleporting", traveller);
    return true;
  }

  Teleport(traveller: Entity): void {
    if (!this.targetTeleporter) return;
    const { x, y, z } = this.targetTeleporter.GetPosition();
    const distance = this.targetTeleporter.components.teleporter?.offset ?? 0;
    const angle = 2 * Math.PI * this.world.random.next();
    traveller.Transform?.SetPosition(x + distance * Math.cos(angle), y, z - distance * Math.sin(angle));
  }

  override OnSave(): [object, number[]] | undefined {
    const target = this.targetTeleporter?.GUID;
    return target === undefined ? undefined : [{ target }, [target]];
  }

  override LoadPostPass(newents: NewEntities, { target }: { target: number }): void {
    this.Target(newents.get(target)?.entity);
  }

  protected tags() {
    return [this.IsActive() && "teleporter"];
  }
}
