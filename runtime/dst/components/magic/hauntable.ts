import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { FRAMES } from "../../engine/frames.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    hauntable?: Hauntable;
  }
}

/** How something answers a ghost, and whether it is panicking. */
export class Hauntable extends Component {
  hauntvalue?: number;
  no_wipe_value = false;
  cooldown?: number;
  cooldowntimer = 0;
  cooldown_on_successful_haunt = true;
  panicable?: boolean;
  panic = false;
  panictimer = 0;
  usefx = true;
  onhaunt?: (inst: Entity, haunter?: Entity) => unknown = () => true;
  onunhaunt?: (inst: Entity) => void;
  private isHaunted = false;

  get haunted(): boolean {
    return this.isHaunted;
  }

  set haunted(value: boolean) {
    this.isHaunted = value;
    this.inst.AddOrRemoveTag("haunted", value);
  }

  /** `fn` gets the entity and the haunter, and says whether it worked. */
  SetOnHauntFn(fn?: Hauntable["onhaunt"]): void {
    this.onhaunt = fn;
  }

  SetOnUnHauntFn(fn?: Hauntable["onunhaunt"]): void {
    this.onunhaunt = fn;
  }

  /** A haunt then does not use it up. */
  SetHauntValue(value?: number): void {
    if (value === undefined) return;
    this.hauntvalue = value;
    this.no_wipe_value = true;
  }

  DoHaunt(doer?: Entity): void {
    const { inst, world, onhaunt } = this;
    if (onhaunt) {
      const worked = truthy(onhaunt(inst, doer));
      this.haunted = true;
      if (worked && doer) this.reward(doer);
      if (!worked || this.cooldown_on_successful_haunt) {
        this.cooldowntimer =
          this.cooldown ?? tuning(world, worked ? "HAUNT_COOLDOWN_MEDIUM" : "HAUNT_COOLDOWN_SMALL");
        if (this.usefx) inst.AnimState?.SetHaunted(true);
      }
      inst.StartUpdatingComponent(this);
    }
    inst.PushEvent("haunted");
  }

  IsHaunted(): boolean {
    return Boolean(this.haunted);
  }

  StopHaunt(): void {
    this.cooldowntimer = 0;
    this.haunted = false;
    this.onunhaunt?.(this.inst);
    this.inst.AnimState?.SetHaunted(false);
  }

  Panic(seconds = tuning(this.world, "HAUNT_PANIC_TIME_SMALL")): void {
    this.haunted = this.panic = true;
    this.cooldowntimer = this.panictimer = Math.max(this.panictimer, seconds);
    this.inst.StartUpdatingComponent(this);
  }

  override OnUpdate(dt = FRAMES): void {
    this.cooldowntimer = Math.max(0, this.cooldowntimer - dt);
    this.panictimer = Math.max(0, this.panictimer - dt);
    if (this.haunted && this.cooldowntimer === 0) this.StopHaunt();
    if (this.panictimer === 0) this.panic = false;
    if (!this.haunted && !this.panic) this.inst.StopUpdatingComponent(this);
  }

  override OnRemoveFromEntity(): void {
    this.haunted = false;
    this.inst.AnimState?.SetHaunted(false);
  }

  private reward(doer: Entity): void {
    if (this.hauntvalue === tuning(this.world, "HAUNT_INSTANT_REZ") && doer.HasTag("playerghost")) {
      doer.PushEvent("respawnfromghost", { source: this.inst });
    }
    if (!this.no_wipe_value) this.hauntvalue = undefined;
  }
}
