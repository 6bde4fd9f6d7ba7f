import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    playerprox?: PlayerProx;
  }
}

/** Notices the first player to come within `near`, and the last to go beyond `far`. */
export class PlayerProx extends Component {
  near = 2;
  far = 3;
  isclose = false;
  alivemode?: boolean;
  onnear?: Callback<[player: Entity]>;
  onfar?: Callback;
  AliveModes = { AliveOnly: true, DeadOnly: false };
  private task?: Task;

  constructor(inst: Entity) {
    super(inst);
    this.Schedule();
  }

  SetOnPlayerNear(fn?: PlayerProx["onnear"]): void {
    this.onnear = fn;
  }

  SetOnPlayerFar(fn?: PlayerProx["onfar"]): void {
    this.onfar = fn;
  }

  SetPlayerAliveMode(value?: boolean): void {
    this.alivemode = value;
  }

  IsPlayerClose(): boolean {
    return this.isclose;
  }

  SetDist(near: number, far: number = near): void {
    this.near = near;
    this.far = far;
  }

  Schedule(period = 1 / 3): void {
    this.Stop();
    this.task = this.every(period, () => this.ForceUpdate());
  }

  Stop(): void {
    this.task?.Cancel();
    this.task = undefined;
  }

  ForceUpdate(): void {
    const { inst } = this;
    const [player] = inst.GetNearestPlayer(this.alivemode);
    const isClose = inst.IsNear(player, this.isclose ? this.far : this.near);
    if (isClose === this.isclose) return;
    this.isclose = isClose;
    if (isClose && player) this.onnear?.(inst, player);
    else this.onfar?.(inst);
  }

  override OnEntitySleep(): void {
    this.ForceUpdate();
    this.Stop();
  }

  override OnEntityWake(): void {
    this.Schedule();
  }
}
