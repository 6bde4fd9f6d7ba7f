import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { type Callback, handOver } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    harvestable?: Harvestable;
  }
}

/** Builds up produce, all of which is taken at once. */
export class Harvestable extends TaggedComponent {
  declare produce: number;
  declare enabled: boolean;
  maxproduce = 1;
  product?: string;
  growtime?: number;
  onharvestfn?: Callback<[picker: Entity | undefined, produce: number]>;
  ongrowfn?: Callback<[produce: number]>;
  private readonly growth = new Countdown(this, () => this.Grow());

  static {
    TaggedComponent.watch(Harvestable, "produce", "enabled");
  }

  constructor(inst: Entity) {
    super(inst);
    this.produce = 0;
    this.enabled = true;
  }

  SetGrowTime(value?: number): void {
    this.growtime = value;
  }

  SetOnGrowFn(fn?: Harvestable["ongrowfn"]): void {
    this.ongrowfn = fn;
  }

  SetOnHarvestFn(fn?: Harvestable["onharvestfn"]): void {
    this.onharvestfn = fn;
  }

  SetUp(
    product?: string,
    most?: number,
    seconds?: number,
    onharvest?: Harvestable["onharvestfn"],
    ongrow?: Harvestable["ongrowfn"],
  ): void {
    this.SetProduct(product, most);
    this.SetGrowTime(seconds);
    this.SetOnHarvestFn(onharvest);
    this.SetOnGrowFn(ongrow);
    this.StartGrowing();
  }

  SetProduct(product?: string, most = 1): void {
    this.product = product;
    this.maxproduce = most;
    this.produce = 0;
  }

  Enable(): void {
    this.enabled = true;
  }

  Disable(): void {
    this.enabled = false;
  }

  CanBeHarvested(): boolean {
    return this.enabled && this.produce > 0;
  }

  StartGrowing(seconds?: number): void {
    const wait = seconds ?? (this.growth.isPaused ? this.growth.left : this.growtime);
    if (wait !== undefined) this.growth.start(wait);
  }

  PauseGrowing(): void {
    this.growth.pause();
  }

  StopGrowing(): void {
    this.growth.stop();
  }

  Grow(): boolean {
    this.StopGrowing();
    if (this.produce >= this.maxproduce) return false;
    this.produce++;
    this.ongrowfn?.(this.inst, this.produce);
    if (this.produce < this.maxproduce) this.StartGrowing();
    return true;
  }

  Harvest(picker?: Entity): boolean {
    if (!this.CanBeHarvested()) return false;
    const { inst, produce, product } = this;
    this.produce = 0;
    this.onharvestfn?.(inst, picker, produce);
    picker?.PushEvent("harvestsomething", { object: inst });
    handOver(inst, product, produce, picker);
    this.StartGrowing();
    return true;
  }

  override LongUpdate(dt: number): void {
    this.growth.skip(dt);
  }

  override OnSave(): object {
    return { produce: this.produce, time: this.growth.left, paused: this.growth.isPaused };
  }

  override OnLoad({
    produce = 0,
    time,
    paused,
  }: {
    produce?: number;
    time?: number;
    paused?: boolean;
  }): void {
    this.produce = produce;
    if (time === undefined) this.StopGrowing();
    else this.StartGrowing(time);
    if (paused) this.PauseGrowing();
  }

  protected tags() {
    return [this.CanBeHarvested() && "harvestable"];
  }
}
