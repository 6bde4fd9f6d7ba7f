import type { Task } from "../../engine/entity.js";
import { sizeOf } from "../items/holder.js";
import { clamp } from "../support/helpers.js";
import { type Callback, spawnAt, weather } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    perishable?: Perishable;
  }
}

const PERIOD = 10;

/** Goes from fresh to stale to spoiled, at a speed that depends on where it is kept. */
export class Perishable extends TaggedComponent {
  declare perishtime?: number;
  declare perishremainingtime?: number;
  onperishreplacement?: string;
  perishfn?: Callback;
  localPerishMultiplyer = 1;
  frozenfiremult = false;
  ignorewentness = false;
  updatetask?: Task;

  static {
    TaggedComponent.watch(Perishable, "perishtime", "perishremainingtime");
  }

  SetOnPerishFn(fn?: Perishable["perishfn"]): void {
    this.perishfn = fn;
  }

  SetLocalMultiplier(value: number): void {
    this.localPerishMultiplyer = value;
  }

  GetLocalMultiplier(): number {
    return this.localPerishMultiplyer;
  }

  IsFresh(): boolean {
    return this.inst.HasTag("fresh");
  }

  IsStale(): boolean {
    return this.inst.HasTag("stale");
  }

  IsSpoiled(): boolean {
    return this.inst.HasTag("spoiled");
  }

  IsPerishing(): boolean {
    return this.updatetask !== undefined;
  }

  GetPercent(): number {
    return this.perishtime ? Math.min(1, (this.perishremainingtime ?? 0) / this.perishtime) : 0;
  }

  SetPerishTime(seconds?: number): void {
    this.perishtime = this.perishremainingtime = seconds;
  }

  SetNewMaxPerishTime(seconds: number): void {
    const percent = this.GetPercent();
    this.perishtime = seconds;
    this.SetPercent(percent);
  }

  SetPercent(percent: number): void {
    if (this.perishtime === undefined) return;
    this.perishremainingtime = clamp(percent, 0, 1) * this.perishtime;
    this.inst.PushEvent("perishchange", { percent: this.GetPercent() });
  }

  ReducePercent(amount: number): void {
    this.SetPercent(this.GetPercent() - amount);
  }

  AddTime(seconds: number): void {
    if (this.perishtime) this.ReducePercent(-seconds / this.perishtime);
  }

  Dilute(count: number, timeLeft?: number): void {
    if (!this.perishtime || timeLeft === undefined) return;
    const size = sizeOf(this.inst);
    this.SetPercent((size * this.GetPercent() + (count * timeLeft) / this.perishtime) / (size + count));
  }

  StartPerishing(): void {
    this.StopPerishing();
    this.updatetask = this.every(PERIOD, () => this.LongUpdate(PERIOD));
  }

  StopPerishing(): void {
    this.updatetask?.Cancel();
    this.updatetask = undefined;
  }

  Perish(): void {
    const { inst } = this;
    this.StopPerishing();
    inst.PushEvent("perished");
    this.perishfn?.(inst);
    const remains = inst.IsValid() && spawnAt(inst, this.onperishreplacement);
    if (!remains) return;
    remains.components.stackable?.SetStackSize(sizeOf(inst));
    const holder = inst.components.inventoryitem?.GetContainer();
    const slot = holder?.GetItemSlot(inst);
    inst.Remove();
    holder?.GiveItem(remains, slot);
  }

  override LongUpdate(dt: number): void {
    if (!this.updatetask || !this.perishtime) return;
    this.AddTime(-dt * this.speed());
    if (this.GetPercent() <= 0) this.Perish();
  }

  override OnSave(): object {
    return { paused: !this.updatetask || undefined, time: this.perishremainingtime };
  }

  override OnLoad({ paused, time }: { paused?: boolean; time?: number }): void {
    this.perishremainingtime = time ?? this.perishremainingtime;
    if (paused) this.StopPerishing();
    else this.StartPerishing();
  }

  protected tags() {
    const percent = this.GetPercent();
    if (percent >= 0.5) return ["fresh"];
    return [percent > 0.2 ? "stale" : "spoiled"];
  }

  private speed(): number {
    const { inst, world } = this;
    const { temperature = 20 } = weather(world);
    let speed = this.rateOfLocation() * this.localPerishMultiplyer * tuning(world, "PERISH_GLOBAL_MULT");
    if (inst.GetIsWet() && !this.ignorewentness) speed *= tuning(world, "PERISH_WET_MULT");
    if (temperature < 0)
      speed *= tuning(
        world,
        inst.HasTag("frozen") && !this.frozenfiremult ? "PERISH_COLD_FROZEN_MULT" : "PERISH_WINTER_MULT",
      );
    if (temperature > tuning(world, "OVERHEAT_TEMP")) speed *= tuning(world, "PERISH_SUMMER_MULT");
    return speed;
  }

  private rateOfLocation(): number {
    const { inst, world } = this;
    const owner = inst.components.inventoryitem?.owner;
    if (!owner || owner.HasTag("spoiler")) return tuning(world, "PERISH_GROUND_MULT");
    if (owner.components.preserver) return owner.components.preserver.GetPerishRateMultiplier(inst);
    if (owner.HasTag("fridge"))
      return tuning(
        world,
        inst.HasTag("frozen") && !owner.HasTag("nocool") ? "PERISH_COLD_FROZEN_MULT" : "PERISH_FRIDGE_MULT",
      );
    return owner.HasTag("foodpreserver") ? tuning(world, "PERISH_FOOD_PRESERVER_MULT") : 1;
  }
}
