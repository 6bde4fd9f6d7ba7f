import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    machine?: Machine;
  }
}

/** Is on or off, and rests for a moment after each switch. */
export class Machine extends TaggedComponent {
  declare ison: boolean;
  declare oncooldown: boolean;
  declare enabled: boolean;
  declare groundonly?: boolean;
  cooldowntime = 3;
  turnonfn?: Callback;
  turnofffn?: Callback;
  private readonly rest = new Countdown(this, () => {
    this.oncooldown = false;
  });

  static {
    TaggedComponent.watch(Machine, "ison", "oncooldown", "enabled", "groundonly");
  }

  constructor(inst: Entity) {
    super(inst);
    this.ison = this.oncooldown = false;
    this.enabled = true;
  }

  SetGroundOnlyMachine(value?: boolean): void {
    this.groundonly = value;
  }

  IsOn(): boolean {
    return this.ison;
  }

  CanInteract(): boolean {
    return this.enabled && !this.inst.HasTag("fueldepleted") && !(this.groundonly && this.inst.IsInLimbo());
  }

  TurnOn(): void {
    this.flip(true, this.turnonfn, "machineturnedon");
  }

  TurnOff(): void {
    this.flip(false, this.turnofffn, "machineturnedoff");
  }

  override OnSave(): object {
    return { ison: this.ison };
  }

  override OnLoad({ ison }: { ison?: boolean }): void {
    if (ison) this.TurnOn();
    else this.TurnOff();
  }

  protected tags() {
    return [
      this.ison && "turnedon",
      this.oncooldown && "cooldown",
      this.enabled && "enabled",
      this.groundonly && "groundonlymachine",
    ];
  }

  private flip(isOn: boolean, callback: Callback | undefined, event: string): void {
    this.oncooldown = this.cooldowntime > 0;
    if (this.oncooldown) this.rest.start(this.cooldowntime);
    callback?.(this.inst);
    this.ison = isOn;
    this.inst.PushEvent(event);
  }
}
