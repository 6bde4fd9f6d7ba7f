import { type SaveRecord, spawnSaveRecord } from "../../../world/records.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";
import { componentOf, isDead } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    rider?: Rider;
  }
}

declare module "../../engine/entity.js" {
  interface Replicas {
    rider?: RiderReplica;
  }
}

interface Rideable {
  saddle?: Entity;
  SetRider?(rider?: Entity): void;
}

/** Rides another creature, at its speed and with its damage. The mount waits in limbo as its child. */
export class Rider extends Component {
  mount?: Entity;
  saddle?: Entity;
  riding = false;

  constructor(inst: Entity) {
    super(inst);
    this.listen("death", () => this.ActualDismount());
  }

  IsRiding(): boolean {
    return this.riding;
  }

  GetMount(): Entity | undefined {
    return this.mount;
  }

  GetSaddle(): Entity | undefined {
    return this.saddle;
  }

  Mount(target: Entity): void {
    const { inst } = this;
    if (this.riding || target === inst || target.IsInLimbo() || isDead(target)) return;
    const rideable = componentOf<Rideable>(target, "rideable");
    inst.AddChild(target);
    target.Transform?.SetPosition(0, 0, 0);
    target.RemoveFromScene();
    this.mount = target;
    this.saddle = rideable?.saddle;
    this.riding = true;
    rideable?.SetRider?.(inst);
    for (const event of ["death", "onremove"]) inst.ListenForEvent(event, this.loseMount, target);
    inst.PushEvent("mounted", { target });
  }

  Dismount(): void {
    this.ActualDismount();
  }

  ActualDismount(): Entity | undefined {
    const { inst, mount: target } = this;
    if (!target) return undefined;
    for (const event of ["death", "onremove"]) inst.RemoveEventCallback(event, this.loseMount, target);
    this.mount = this.saddle = undefined;
    this.riding = false;
    inst.RemoveChild(target);
    target.Transform?.SetPosition(...inst.GetPosition().Get());
    target.ReturnToScene();
    componentOf<Rideable>(target, "rideable")?.SetRider?.(undefined);
    inst.PushEvent("dismounted", { target });
    return target;
  }

  override OnSave(): [object, number[]] | undefined {
    if (!this.mount?.persists) return undefined;
    const [mount, references] = this.mount.GetSaveRecord();
    return [{ mount }, references];
  }

  override OnLoad(data: { mount?: SaveRecord }, newents?: NewEntities): void {
    const mount = data.mount && spawnSaveRecord(this.world, data.mount, newents);
    if (mount) this.Mount(mount);
  }

  override OnRemoveFromEntity(): void {
    this.ActualDismount();
  }

  override detach(): () => void {
    const mount = this.ActualDismount();
    return () => mount?.IsValid() && this.inst.components.rider?.Mount(mount);
  }

  private readonly loseMount = () => this.ActualDismount();
}

/** What a client would know of a rider. */
export class RiderReplica extends Component {
  IsRiding(): boolean {
    return this.inst.components.rider?.IsRiding() ?? false;
  }

  GetMount(): Entity | undefined {
    return this.inst.components.rider?.GetMount();
  }

  GetSaddle(): Entity | undefined {
    return this.inst.components.rider?.GetSaddle();
  }
}
